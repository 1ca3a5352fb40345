package dev.storekey.application.port;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The accounts. */
public interface Accounts {

  /** How {@link #create} came out. Nothing was changed unless it is {@code CREATED}. */
  enum Creation {
    CREATED,
    /** The account id is taken. This is reported before any other clash. */
    EXISTS,
    SYSTEM_ID_TAKEN,
    SCHEMA_TAKEN
  }

  /**
   * Adds an account, with its first member if there is one. If an earlier call stopped half-way,
   * this one completes it, with the earlier call's member.
   */
  Creation create(Account account, @Nullable Membership founder);

  Optional<Account> find(AccountId id);

  /** The account, for a caller who may be told that there is none. */
  default Account get(AccountId id) {
    return find(id)
        .orElseThrow(
            () -> Reason.NOT_FOUND.because("There is no such account. Provision it first."));
  }
}
