package dev.storekey.application.port.account;

import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Text;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The accounts. */
public interface Accounts {

  /** The result of {@link #create}. Nothing was changed unless it is {@code CREATED}. */
  enum Creation {
    CREATED,
    /** The account id is taken. This is reported before any other clash. */
    EXISTS,

    /** Another account has the system id, or a deleted one had it. */
    SYSTEM_ID_TAKEN,
    SCHEMA_TAKEN
  }

  /**
   * Adds an account, with its first member if there is one. If an earlier call stopped half-way,
   * this one completes it, with the earlier call's member.
   */
  Creation create(Account account, @Nullable Membership founder);

  /**
   * Records that another cell serves the account; false if it was moved at {@code asOf} or later.
   */
  boolean moveTo(AccountId id, CellId cell, Instant asOf);

  Optional<Account> find(AccountId id);

  Optional<Account> findBySystemId(SystemAccountId id);

  /** Whether there is no account at all. It may be slow, and is not for the request path. */
  boolean isEmpty();

  /** Suspends or resumes the account, if it is still as it was {@code seen}; false if it is not. */
  boolean changeStatus(Account seen, AccountStatus status);

  /** Gives the account another display name; false if it is gone. */
  boolean rename(Account account, String name);

  /**
   * Stores {@code next} if the account's removed shops are still as they were {@code seen}; false
   * if they are not.
   */
  boolean replaceRemovedShops(Account seen, RemovedShops next);

  /**
   * Stores {@code next} if the account's rules are still as they were {@code seen}; false if they
   * are not.
   */
  boolean replaceRules(Account seen, WorkspaceRules next);

  /** Whether an account with this id has ever been deleted. A new one may have it now. */
  boolean wasDeleted(AccountId id);

  boolean wasDeleted(SystemAccountId id);

  /**
   * Up to {@code count} accounts whose ids sort at or after this text, in the order of {@link
   * #positionOf}. For display only: recent writes may be missing.
   */
  List<Account> from(String id, int count);

  /** As {@link #from}, for the accounts whose {@link #nameKeyOf} sorts at or after this text. */
  List<Account> fromName(String nameKey, int count);

  /**
   * What a store indexes for {@link #fromName}: the start of the name, and what tells namesakes
   * apart.
   */
  static String nameKeyOf(Account account) {
    return nameKeyStart(account.name()) + " " + Sha256.hex(account.id().value(), 8);
  }

  /** The start of the key of each name that begins with this text, in any case. */
  static String nameKeyStart(String text) {
    return Text.clipped(Text.folded(text), 100);
  }

  static Position positionOf(Account account) {
    return Position.alphabetical(account.id().value());
  }
}
