package dev.storekey.application.port;

import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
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

  /**
   * Creates the account under the first of its {@link TenantSchema#choicesFor choices of schema}
   * that is free. It is {@code SCHEMA_TAKEN} only if none is.
   */
  default Creation createUnderFreeSchema(
      AccountId id,
      String name,
      SystemAccountId systemId,
      CellId cell,
      @Nullable Membership founder,
      Instant now) {
    for (TenantSchema schema : TenantSchema.choicesFor(id)) {
      Creation creation =
          create(new Account(new Tenant(id, systemId, cell, schema), name, now), founder);
      if (creation != Creation.SCHEMA_TAKEN) {
        return creation;
      }
    }
    return Creation.SCHEMA_TAKEN;
  }

  /**
   * The account, or a {@code not_found} refusal. Use it only where the caller may learn whether the
   * account exists.
   */
  default Account get(AccountId id) {
    return find(id)
        .orElseThrow(
            () -> Reason.NOT_FOUND.because("There is no such workspace. Provision it first."));
  }

  /** The account, or a refusal if it is missing or being deleted. */
  default Account getToChange(AccountId id) {
    return get(id).requireNotDeleting();
  }

  /** Suspends or resumes the account, if it is still as it was {@code seen}; false if it is not. */
  default boolean changeStatus(Account seen, AccountStatus status) {
    throw Store.lacks("suspending an account");
  }

  /** Gives the account another display name; false if it is gone. */
  default boolean rename(Account account, String name) {
    throw Store.lacks("renaming a workspace");
  }

  /**
   * Stores {@code next} if the account's removed shops are still as they were {@code seen}; false
   * if they are not.
   */
  boolean replaceRemovedShops(Account seen, RemovedShops next);

  /** Whether an account with this id has ever been deleted. A new one may have it now. */
  default boolean wasDeleted(AccountId id) {
    return false;
  }

  default boolean wasDeleted(SystemAccountId id) {
    return false;
  }

  /**
   * Up to {@code count} accounts whose ids sort at or after this text, in the order of {@link
   * #positionOf}. For display only: recent writes may be missing.
   */
  default List<Account> from(String id, int count) {
    throw Store.lacks("listing accounts");
  }

  /** A page of the accounts whose ids begin with the prefix. */
  default Page<Account> startingWith(String prefix, PageRequest page) {
    String start = page.includes(Position.alphabetical(prefix)) ? prefix : page.after().key();
    return page.cut(
        from(start, page.fetchSize() + 1).stream()
            .filter(account -> account.id().value().startsWith(prefix))
            .toList(),
        Accounts::positionOf);
  }

  static Position positionOf(Account account) {
    return Position.alphabetical(account.id().value());
  }
}
