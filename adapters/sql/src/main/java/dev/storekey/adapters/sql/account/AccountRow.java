package dev.storekey.adapters.sql.account;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.SignOnRule;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

@MappedEntity("accounts")
public record AccountRow(
    @Id String accountId,
    String systemAccountId,
    String tenantSchema,
    String cellId,
    String name,
    long createdAt,
    String status,
    String connectionId,
    long ssoEnforced,
    String removedShops) {
  public static final PointRead<AccountRow> BY_ID = by("account_id");
  public static final PointRead<AccountRow> BY_SYSTEM_ID = by("system_account_id");

  private static PointRead<AccountRow> by(String column) {
    return new PointRead<>(
        "account_id, system_account_id, tenant_schema, cell_id, name, created_at, status, connection_id, sso_enforced, removed_shops",
        "accounts WHERE " + column + " = ?",
        in ->
            new AccountRow(
                in.text(),
                in.text(),
                in.text(),
                in.text(),
                in.text(),
                in.number(),
                in.text(),
                in.text(),
                in.number(),
                in.text()));
  }

  public Account toDomain() {
    Tenant tenant =
        new Tenant(
            new AccountId(accountId),
            new SystemAccountId(systemAccountId),
            new CellId(cellId),
            new TenantSchema(tenantSchema));
    return new Account(
        tenant,
        name,
        Instant.ofEpochMilli(createdAt),
        AccountStatus.valueOf(status),
        connectionId.isEmpty()
            ? null
            : new SignOnRule(new ConnectionId(connectionId), ssoEnforced != 0),
        new RemovedShops(removedShops));
  }
}
