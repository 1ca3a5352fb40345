package dev.storekey.application.authentication.decisions;

import dev.storekey.application.authentication.Reads;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.LocalFacts;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes decisions on access in the way that suits the store, without blocking the caller. */
public interface Decisions {
  /** How often to call {@link #tick()}. */
  Duration TICK = Duration.ofMillis(100);

  /**
   * Where the work that must not hold up a caller is done.
   *
   * @param computing has few threads, and rejects work when too much is waiting
   * @param waiting has a thread for each task
   */
  record Threads(Executor computing, Executor waiting) {}

  /** What the caller wants in place, such as a request's id for the log, on any of the threads. */
  interface Context {
    <T> T within(Supplier<T> work);
  }

  static Decisions on(FactSource facts, Threads threads) {
    return facts instanceof LocalFacts local
        ? new LocalDecisions(local, threads)
        : new BatchedDecisions((FactReader) facts, threads);
  }

  /**
   * Runs the decision, perhaps several times: see {@link Reads}. It sees every write that returned
   * before this call.
   *
   * @param home one of a few long-lived threads, such as an event loop, on which it may be run
   */
  <T> CompletableFuture<T> make(Function<Reads, T> decision, Executor home, Context context);

  /** Runs the decision with no context. */
  default <T> CompletableFuture<T> make(Function<Reads, T> decision, Executor home) {
    return make(decision, home, Supplier::get);
  }

  /** Makes the decision and waits for it, for a caller that may block. */
  default <T> T await(Function<Reads, T> decision) {
    return PendingDecision.outcomeOf(make(decision, Runnable::run));
  }

  /** Marks the passing of time, so that decisions which have waited too long can be refused. */
  default void tick() {}
}
