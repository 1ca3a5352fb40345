package dev.storekey.application.port;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The accounts. */
public interface Accounts {

  /** The result of {@link #create}. Nothing was changed unless it is {@code CREATED}. */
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
            () -> Reason.NOT_FOUND.because("There is no such account. Provision it first."));
  }
}
