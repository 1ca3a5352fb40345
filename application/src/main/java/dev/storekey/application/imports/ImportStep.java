package dev.storekey.application.imports;

import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Imports one of the things that a row may have. It only adds, so a row can be imported again. What
 * has been removed stays removed.
 */
public interface ImportStep {
  /** What became of a thing. */
  enum Outcome {
    ADDED,
    PRESENT,

    /** It was left out, because it has been removed since it was first added. */
    REMOVED
  }

  /**
   * {@code thing} is its kind, such as {@code shop}. {@code invite} is the text of a new invite.
   */
  record Result(String thing, Outcome outcome, @Nullable Secret invite) {
    public Result(String thing, Outcome outcome) {
      this(thing, outcome, null);
    }
  }

  /** Refuses what {@link #apply} would, and changes nothing. The account may not be stored yet. */
  void check(Account account, ImportRow row);

  /** Empty if the row has no such thing. */
  Optional<Result> apply(Operator operator, Account account, ImportRow row);
}
