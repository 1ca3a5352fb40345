package dev.storekey.adapters.web.http.load;

import dev.storekey.domain.settings.SettingsJson;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * What one request holds of what all share: places in lanes, and memory. It holds them until it has
 * been answered and the answer has left, so neither hanging up nor reading slowly frees them early.
 */
public final class Work {
  /** Work that takes less than this is small, and always passes. */
  private static final long SMALL = 512 * 1024;

  /** The heap that a character takes on its way from the store to the reply. */
  private static final int COPIED = 8;

  /** The same when settings of many short keys are merged, compared and shown. */
  private static final int TAKEN_APART = 128;

  private static final String ATTRIBUTE = "storekey.work";

  private final Lanes lanes;
  private final MemoryBudget budget;
  private final Executor home;
  private final boolean passesSettingsThrough;
  private final List<Lane> places = new ArrayList<>();
  private Supplier<Payer> payer = () -> Payer.PLATFORM;
  private Payer charged = Payer.PLATFORM;
  private long memory;
  private boolean answered;
  private boolean sent;

  /** {@code home} is where the request goes on after waiting in a lane. */
  Work(Lanes lanes, MemoryBudget budget, Executor home, boolean passesSettingsThrough) {
    this.lanes = lanes;
    this.budget = budget;
    this.home = home;
    this.passesSettingsThrough = passesSettingsThrough;
  }

  /**
   * Says that this thread's request holds a list of this many characters. It may wait, or refuse.
   */
  public static void holdsList(long characters) {
    current().ifPresent(work -> work.hold(characters * COPIED));
  }

  /** The same for settings. The largest that the request has met stand for all. */
  public static void holdsSettings(int characters) {
    current()
        .ifPresent(
            work ->
                work.hold(
                    (long) Math.min(characters, SettingsJson.MAX_BYTES)
                        * (work.passesSettingsThrough ? COPIED : TAKEN_APART)));
  }

  /** Completes when the request is in the lane, or fails with a refusal. */
  public CompletableFuture<Void> enter(Lane lane) {
    CompletableFuture<Boolean> turn = lanes.enter(lane);
    return turn.thenAcceptAsync(
        admitted -> {
          if (!admitted) {
            throw lane.full();
          }
          keep(lane);
        },
        turn.isDone() ? Runnable::run : home);
  }

  /** It is asked only if the work turns out to be large. */
  public synchronized void isChargedTo(Supplier<Payer> whom) {
    payer = whom;
  }

  void attachTo(HttpRequest<?> request) {
    request.setAttribute(ATTRIBUTE, this);
  }

  static Optional<Work> of(HttpRequest<?> request) {
    return request.getAttribute(ATTRIBUTE).map(Work.class::cast);
  }

  /** From now on it needs no more memory than its reply does. */
  synchronized void answered(long replyBytes) {
    answered = true;
    shrinkTo(replyBytes);
    releaseIfOver();
  }

  synchronized void sent() {
    sent = true;
    releaseIfOver();
  }

  /**
   * It lets go of what it has before it waits for more, or two requests could wait for each other.
   */
  void hold(long bytes) {
    Payer whom;
    synchronized (this) {
      if (bytes < SMALL || bytes <= memory || answered) {
        return;
      }
      shrinkTo(0);
      whom = payer.get();
      charged = whom;
    }
    budget.take(whom, bytes);
    synchronized (this) {
      memory += bytes;
      releaseIfOver();
    }
  }

  private static Optional<Work> current() {
    return ServerRequestContext.currentRequest().flatMap(Work::of);
  }

  private synchronized void keep(Lane lane) {
    places.add(lane);
    releaseIfOver();
  }

  private void shrinkTo(long bytes) {
    if (bytes < memory) {
      budget.giveBack(charged, memory - bytes);
      memory = bytes;
    }
  }

  private void releaseIfOver() {
    if (answered && sent) {
      shrinkTo(0);
      places.forEach(lanes::leave);
      places.clear();
    }
  }
}
