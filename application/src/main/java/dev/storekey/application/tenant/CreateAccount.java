package dev.storekey.application.tenant;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The last step of every way of making an account. */
public final class CreateAccount {
  private final Accounts accounts;

  public CreateAccount(Accounts accounts) {
    this.accounts = accounts;
  }

  /**
   * Creates the account under the first of its {@link TenantSchema#choicesFor choices of schema}
   * that is free. It is {@code SCHEMA_TAKEN} only if none is.
   */
  public Accounts.Creation underFreeSchema(
      AccountId id,
      String name,
      SystemAccountId systemId,
      CellId cell,
      @Nullable Membership founder,
      Instant now) {
    for (TenantSchema schema : TenantSchema.choicesFor(id)) {
      Accounts.Creation creation =
          accounts.create(new Account(new Tenant(id, systemId, cell, schema), name, now), founder);
      if (creation != Accounts.Creation.SCHEMA_TAKEN) {
        return creation;
      }
    }
    return Accounts.Creation.SCHEMA_TAKEN;
  }
}
