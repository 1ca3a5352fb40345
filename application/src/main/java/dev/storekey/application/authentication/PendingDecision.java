package dev.storekey.application.authentication;

import dev.storekey.application.port.Effort;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;

/** A decision that is run again each time that something it stopped for has come. */
abstract class PendingDecision<T> implements Reads {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, and no other state.
  private static final Stopped STOPPED = new Stopped();

  private final Function<Reads, T> decision;
  private final Decisions.Threads threads;
  private final CompletableFuture<T> result = new CompletableFuture<>();
  private final Map<Examination, Supplier<?>> examined = new HashMap<>();
  private Runnable fetch = () -> {};

  private record Examination(Object examiner, SecretHash credential) {}

  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stopped() {
      super(
          "The decision has to wait",
          null,
          /* enableSuppression= */ false,
          /* writableStackTrace= */ false);
    }
  }

  PendingDecision(Function<Reads, T> decision, Decisions.Threads threads) {
    this.decision = decision;
    this.threads = threads;
  }

  /** Has the decision run again, on its home thread. */
  abstract void resume();

  final CompletableFuture<T> result() {
    return result;
  }

  /** Runs the decision, and returns what is to be done next: to give its result, or to fetch. */
  final Runnable run() {
    try {
      T decided = decision.apply(this);
      return () -> result.complete(decided);
    } catch (Stopped e) {
      return fetch;
    } catch (RuntimeException | Error e) {
      return () -> result.completeExceptionally(e);
    }
  }

  /**
   * What to throw to stop the decision. {@code fetch} must lead to {@link #resume()}, or fail it.
   */
  final RuntimeException stopFor(Runnable fetch) {
    this.fetch = fetch;
    return STOPPED;
  }

  @Override
  @SuppressWarnings("unchecked") // An examiner's results have one type.
  public final <R> R examine(
      Object examiner,
      Secret credential,
      Function<Secret, Effort> effort,
      Function<Secret, R> examination) {
    Supplier<?> outcome =
        examined.isEmpty() ? null : examined.get(new Examination(examiner, credential.hash()));
    if (outcome != null) {
      return (R) outcome.get();
    }
    Effort needed = effort.apply(credential);
    if (needed == Effort.SLIGHT) {
      return examination.apply(credential);
    }
    Runnable task =
        () -> {
          examined.put(
              new Examination(examiner, credential.hash()),
              outcomeOf(() -> examination.apply(credential)));
          resume();
        };
    throw stopFor(
        () -> start(task, needed == Effort.COMPUTING ? threads.computing() : threads.waiting()));
  }

  private void start(Runnable task, Executor thread) {
    try {
      thread.execute(task);
    } catch (RejectedExecutionException e) {
      result.completeExceptionally(
          Reason.STORE_UNAVAILABLE.because(
              "Too many new credentials are waiting to be verified. Try again shortly."));
    }
  }

  private static <R> Supplier<R> outcomeOf(Supplier<R> work) {
    try {
      R value = work.get();
      return () -> value;
    } catch (RuntimeException | Error e) {
      return () -> {
        throw e;
      };
    }
  }
}
