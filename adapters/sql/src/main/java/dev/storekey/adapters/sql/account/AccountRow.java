package dev.storekey.adapters.sql.account;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.AccountMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.domain.account.Account;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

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
    String removedShops,
    long maxTokenDays,
    String invites,
    String liveChanges,
    String apps) {
  public static final Layout LAYOUT = Layout.SAME.filling("connection_id", "");

  public static final RowMapping<Account, AccountRow> MAPPING =
      new RowMapping<>(AccountMappings.ACCOUNT.storedAs(LAYOUT), AccountRow.class);

  public static final PointRead<Account> BY_ID = MAPPING.where("account_id = ?");

  public static final PointRead<Account> BY_SYSTEM_ID = MAPPING.where("system_account_id = ?");
}
