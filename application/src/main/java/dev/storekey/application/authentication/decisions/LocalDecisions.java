package dev.storekey.application.authentication.decisions;

import dev.storekey.application.authentication.Reads;
import dev.storekey.application.port.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;

/**
 * Decisions on a store that can be read without waiting. Those that reach a thread together are
 * made in one read of the store, which begins after they have all arrived.
 */
final class LocalDecisions implements Decisions {
  private final Store store;
  private final Threads threads;
  private final Map<Executor, Batch> batches = new ConcurrentHashMap<>();

  LocalDecisions(Store store, Threads threads) {
    this.store = store;
    this.threads = threads;
  }

  @Override
  public <T> CompletableFuture<T> make(
      Function<Reads, T> decision, Executor home, Context context) {
    Batch batch = batches.computeIfAbsent(home, Batch::new);
    PendingDecision<T> pending =
        new PendingDecision<>(decision, context, threads) {
          @Override
          void resume() {
            batch.add(this);
          }
        };
    pending.resume();
    return pending.result();
  }

  private final class Batch {
    private final Executor home;
    private List<PendingDecision<?>> waiting = new ArrayList<>();

    Batch(Executor home) {
      this.home = home;
    }

    /** An event loop runs the task only after it has read from every connection that is ready. */
    void add(PendingDecision<?> decision) {
      boolean first;
      synchronized (this) {
        first = waiting.isEmpty();
        waiting.add(decision);
      }
      if (first) {
        home.execute(this::decide);
      }
    }

    private synchronized List<PendingDecision<?>> take() {
      List<PendingDecision<?>> taken = waiting;
      waiting = new ArrayList<>();
      return taken;
    }

    /** Results are given only after the read, so that nothing which follows them runs inside it. */
    private void decide() {
      List<PendingDecision<?>> decisions = take();
      List<Runnable> next = new ArrayList<>(decisions.size());
      try {
        store.inOneRead(() -> decisions.forEach(decision -> next.add(decision.run())));
      } catch (RuntimeException | Error e) {
        decisions.forEach(decision -> decision.result().completeExceptionally(e));
        return;
      }
      next.forEach(Runnable::run);
    }
  }
}
