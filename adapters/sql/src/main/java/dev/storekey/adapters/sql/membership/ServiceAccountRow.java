package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.TeamMappings;
import dev.storekey.domain.account.ServiceAccount;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("service_accounts")
public record ServiceAccountRow(
    String accountId,
    @Id String serviceAccountId,
    String name,
    String role,
    String shops,
    String createdBy,
    long createdAt,
    long revision) {
  public static final RowMapping<ServiceAccount, ServiceAccountRow> MAPPING =
      new RowMapping<>(TeamMappings.SERVICE_ACCOUNT, ServiceAccountRow.class);

  public static final PointRead<ServiceAccount> BY_KEY =
      MAPPING.where("account_id = ? AND service_account_id = ?");
}
