package dev.storekey.application.imports;

import dev.storekey.application.workspace.AddInvite;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Imports one of the things that a row may have. It only adds, so a row can be imported again. What
 * has been removed stays removed.
 */
public interface ImportStep {
  /** What becomes of a thing. */
  enum Outcome {
    ADDED,
    PRESENT,

    /** It was left out, because it has been removed since it was first added. */
    REMOVED
  }

  /**
   * {@code thing} is its kind, such as {@code shop}. {@code invite} is set if it is a new invite.
   */
  record Result(String thing, Outcome outcome, AddInvite.@Nullable Issued invite) {
    public Result(String thing, Outcome outcome) {
      this(thing, outcome, null);
    }

    boolean adds() {
      return outcome == Outcome.ADDED;
    }
  }

  /**
   * What {@link #apply} would do, or its refusal. It changes nothing, and the account may not be
   * stored yet. Empty if the row has no such thing.
   */
  Optional<Result> plan(Account account, ImportRow row);

  /** Carries out a plan of this step's. */
  Result apply(Operator operator, Account account, ImportRow row, Result plan);
}
