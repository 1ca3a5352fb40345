package dev.storekey.adapters.sql;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

@MappedEntity("accounts")
record AccountRow(
    @Id String accountId,
    String systemAccountId,
    String tenantSchema,
    String cellId,
    String name,
    long createdAt) {

  Account toDomain() {
    Tenant tenant =
        new Tenant(
            new AccountId(accountId),
            new SystemAccountId(systemAccountId),
            new CellId(cellId),
            new TenantSchema(tenantSchema));
    return new Account(tenant, name, Instant.ofEpochMilli(createdAt));
  }
}
