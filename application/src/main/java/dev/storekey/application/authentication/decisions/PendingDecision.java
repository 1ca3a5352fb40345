package dev.storekey.application.authentication.decisions;

import dev.storekey.application.authentication.Reads;
import dev.storekey.application.port.common.Effort;
import dev.storekey.application.port.common.Examination;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;

/** A decision that is run again each time that something it stopped for has come. */
abstract class PendingDecision<T> implements Reads {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, and no other state.
  private static final Stopped STOPPED = new Stopped();

  private final Function<Reads, T> decision;
  private final Decisions.Context context;
  private final Decisions.Threads threads;
  private final CompletableFuture<T> result = new CompletableFuture<>();
  private final List<Examined> examined = new ArrayList<>(1);
  private final List<Runnable> effects = new ArrayList<>();
  private Runnable fetch = () -> {};
  private boolean ended;

  private record Examined(Object examiner, Secret credential, Supplier<?> outcome) {}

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

  PendingDecision(
      Function<Reads, T> decision, Decisions.Context context, Decisions.Threads threads) {
    this.context = context;
    this.decision = decision;
    this.threads = threads;
  }

  /** Has the decision run again, on its home thread. */
  abstract void resume();

  final CompletableFuture<T> result() {
    return result;
  }

  /** Waits for a decision, and returns or throws what it did. */
  static <T> T outcomeOf(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
    }
  }

  /** Runs the decision, and returns what is to be done next: to give its result, or to fetch. */
  final Runnable run() {
    effects.clear();
    try {
      T decided = context.within(() -> decision.apply(this));
      return () -> end(() -> result.complete(decided));
    } catch (Stopped e) {
      return fetch;
    } catch (RuntimeException | Error e) {
      return () -> end(() -> result.completeExceptionally(e));
    }
  }

  private void end(Runnable giveResult) {
    ended = true;
    try {
      if (!effects.isEmpty()) {
        context.within(
            () -> {
              effects.forEach(Runnable::run);
              return effects;
            });
      }
      giveResult.run();
    } catch (RuntimeException e) {
      result.completeExceptionally(e);
    }
  }

  @Override
  public final void afterwards(Runnable effect) {
    if (ended) {
      effect.run();
    } else {
      effects.add(effect);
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
      Object examiner, Secret credential, Function<Secret, Examination<R>> examination) {
    for (Examined earlier : examined) {
      if (earlier.examiner().equals(examiner)
          && earlier.credential().reveal().equals(credential.reveal())) {
        return (R) earlier.outcome().get();
      }
    }
    Examination<R> begun = examination.apply(credential);
    if (begun.effort() == Effort.SLIGHT) {
      return begun.finish();
    }
    Runnable task =
        () -> {
          examined.add(
              new Examined(examiner, credential, settled(() -> context.within(begun.rest()))));
          resume();
        };
    Executor thread = begun.effort() == Effort.COMPUTING ? threads.computing() : threads.waiting();
    throw stopFor(() -> start(task, thread));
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

  private static <R> Supplier<R> settled(Supplier<R> work) {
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
