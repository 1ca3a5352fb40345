package dev.storekey.domain.account;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.Text;
import java.time.Instant;

/** One tenant's account. It is never deleted, and only its cell can change. */
public record Account(Tenant tenant, String name, Instant createdAt) {

  public Account {
    name = Text.name("name", name);
  }

  public AccountId id() {
    return tenant.accountId();
  }

  public SystemAccountId systemId() {
    return tenant.systemAccountId();
  }

  public Account movedTo(CellId cell) {
    return new Account(new Tenant(id(), systemId(), cell, tenant.schema()), name, createdAt);
  }
}
