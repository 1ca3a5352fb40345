package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.UserId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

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
  public static final PointRead<ServiceAccountRow> BY_KEY =
      new PointRead<>(
          "account_id, service_account_id, name, role, shops, created_by, created_at, revision",
          "service_accounts WHERE account_id = ? AND service_account_id = ?",
          in ->
              new ServiceAccountRow(
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.number(),
                  in.number()));

  static ServiceAccountRow of(ServiceAccount service) {
    return new ServiceAccountRow(
        service.account().value(),
        service.id().value(),
        service.name(),
        StoredText.of(service.role()),
        Columns.joined(service.shops()),
        service.createdBy().value(),
        service.createdAt().toEpochMilli(),
        service.revision());
  }

  public ServiceAccount toDomain() {
    return new ServiceAccount(
        new ServiceAccountId(serviceAccountId),
        new AccountId(accountId),
        name,
        StoredText.roleIn(role),
        Columns.shops(shops),
        new UserId(createdBy),
        Instant.ofEpochMilli(createdAt),
        revision);
  }
}
