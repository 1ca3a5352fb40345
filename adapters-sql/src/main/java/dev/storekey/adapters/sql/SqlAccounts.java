package dev.storekey.adapters.sql;

import dev.storekey.application.membership.StoredMemberships;
import dev.storekey.application.port.Accounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

final class SqlAccounts implements Accounts {
  private final Sql sql;
  private final AccountRows rows;
  private final StoredMemberships memberships;

  SqlAccounts(Sql sql, AccountRows rows, StoredMemberships memberships) {
    this.sql = sql;
    this.rows = rows;
    this.memberships = memberships;
  }

  @Override
  public Creation create(Account account, @Nullable Membership founder) {
    return sql.write(
        () -> {
          if (!insert(account)) {
            return clashOf(account);
          }
          if (!sql.createSchema(account.tenant().schema())) {
            rows.deleteByAccountId(account.id().value());
            return Creation.SCHEMA_TAKEN;
          }
          if (founder != null) {
            memberships.addFounder(founder);
          }
          return Creation.CREATED;
        });
  }

  @Override
  public Optional<Account> find(AccountId id) {
    return sql.read(() -> rows.findById(id.value())).map(AccountRow::toDomain);
  }

  @Override
  public Optional<Account> findBySystemId(SystemAccountId id) {
    return sql.read(() -> rows.findBySystemAccountId(id.value())).map(AccountRow::toDomain);
  }

  @Override
  public boolean isEmpty() {
    return sql.read(rows::count) == 0;
  }

  @Override
  public boolean moveTo(AccountId id, CellId cell, Instant asOf) {
    return sql.changesARow(() -> rows.move(id.value(), cell.value(), asOf.toEpochMilli()));
  }

  private boolean insert(Account account) {
    Tenant tenant = account.tenant();
    return rows.insertIfFree(
            account.id().value(),
            account.systemId().value(),
            tenant.schema().value(),
            tenant.cellId().value(),
            account.name(),
            account.createdAt().toEpochMilli())
        > 0;
  }

  private Creation clashOf(Account account) {
    if (rows.findById(account.id().value()).isPresent()) {
      return Creation.EXISTS;
    }
    return rows.findBySystemAccountId(account.systemId().value()).isPresent()
        ? Creation.SYSTEM_ID_TAKEN
        : Creation.SCHEMA_TAKEN;
  }
}
