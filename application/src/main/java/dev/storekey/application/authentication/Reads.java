package dev.storekey.application.authentication;

import dev.storekey.application.port.common.Examination;
import dev.storekey.application.port.store.Fact;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * How a decision on access gets what it rests on. The decision is plain code, which asks for one
 * thing after another. If something has yet to be fetched, the decision is stopped there, and run
 * again from its start once it has come. So it hands its side effects to {@link #afterwards}, and
 * catches no exception but a {@link Refusal}.
 */
public interface Reads {
  <T> T get(Fact<T> fact);

  /** Says that these facts may be needed, so that they are fetched with the next one that is. */
  default void expect(Supplier<List<Fact<?>>> facts) {}

  /**
   * Names the facts that a credential leads to. Later decisions fetch them with the credential
   * itself.
   */
  default void expectBehind(Fact<?> credential, Supplier<List<Fact<?>>> facts) {}

  /**
   * The result of examining a credential, on a thread that suits the effort.
   *
   * @param examiner tells this examination from others of the same credential
   */
  <T> T examine(Object examiner, Secret credential, Function<Secret, Examination<T>> examination);

  /**
   * Runs the effect once, when the decision has ended in a result or a refusal. If it has already,
   * that is now.
   */
  void afterwards(Runnable effect);
}
