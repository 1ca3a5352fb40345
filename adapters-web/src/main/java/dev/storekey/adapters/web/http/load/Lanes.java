package dev.storekey.adapters.web.http.load;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Who is in each {@link Lane}, and who waits. A request that waits holds no thread. */
public final class Lanes {
  private static final Duration MAX_WAIT = Duration.ofSeconds(5);

  private static final class Traffic {
    int inside;
    final Queue<CompletableFuture<Boolean>> waiting = new ArrayDeque<>(1);
  }

  private final Map<String, Traffic> byName = new HashMap<>();

  /** True once the caller is in, and false if they have been turned away. */
  synchronized CompletableFuture<Boolean> enter(Lane lane) {
    Traffic traffic = byName.computeIfAbsent(lane.name(), any -> new Traffic());
    if (traffic.inside < lane.width()) {
      traffic.inside++;
      return CompletableFuture.completedFuture(true);
    }
    traffic.waiting.removeIf(CompletableFuture::isDone);
    if (traffic.waiting.size() >= lane.queue()) {
      return CompletableFuture.completedFuture(false);
    }
    CompletableFuture<Boolean> turn = new CompletableFuture<>();
    traffic.waiting.add(turn);
    return turn.completeOnTimeout(false, MAX_WAIT.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Hands the place to the next who is still waiting. */
  void leave(Lane lane) {
    CompletableFuture<Boolean> next;
    do {
      next = nextIn(lane);
    } while (next != null && !next.complete(true));
  }

  private synchronized @Nullable CompletableFuture<Boolean> nextIn(Lane lane) {
    Traffic traffic = requireNonNull(byName.get(lane.name()));
    CompletableFuture<Boolean> next = traffic.waiting.poll();
    if (next == null && --traffic.inside == 0) {
      byName.remove(lane.name());
    }
    return next;
  }
}
