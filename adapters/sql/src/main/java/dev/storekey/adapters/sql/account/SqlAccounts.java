package dev.storekey.adapters.sql.account;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record SqlAccounts(Sql sql, AccountRows rows, MembershipStates states) implements Accounts {

  @Override
  public Creation create(Account account, @Nullable Membership founder) {
    return sql.write(
        () -> {
          if (!insert(account)) {
            return clashOf(account);
          }
          // After the insert, since an account's marker is stored before its row goes.
          if (wasDeleted(account.systemId())) {
            rows.deleteByAccountId(account.id().value());
            return Creation.SYSTEM_ID_TAKEN;
          }
          if (!sql.tenantTables().createSchema(account.tenant().schema())) {
            rows.deleteByAccountId(account.id().value());
            return Creation.SCHEMA_TAKEN;
          }
          if (founder != null) {
            states.replace(
                founder.account(),
                founder.user(),
                MembershipState.NONE,
                MembershipState.ofFounder(founder));
          }
          return Creation.CREATED;
        });
  }

  @Override
  public Optional<Account> find(AccountId id) {
    return sql.read(AccountRow.BY_ID, id.value());
  }

  @Override
  public Optional<Account> findBySystemId(SystemAccountId id) {
    return sql.read(AccountRow.BY_SYSTEM_ID, id.value());
  }

  @Override
  public boolean isEmpty() {
    return sql.read(rows::count) == 0;
  }

  @Override
  public boolean moveTo(AccountId id, CellId cell, Instant asOf) {
    return sql.changesARow(() -> rows.move(id.value(), cell.value(), asOf.toEpochMilli()));
  }

  @Override
  public boolean changeStatus(Account seen, AccountStatus status) {
    return sql.changesARow(
        () -> rows.changeStatus(seen.systemId().value(), seen.status().name(), status.name(), 0));
  }

  @Override
  public boolean rename(Account account, String name) {
    return sql.changesARow(
        () ->
            rows.rename(account.systemId().value(), name, Accounts.nameKeyOf(account.named(name))));
  }

  @Override
  public boolean replaceRemovedShops(Account seen, RemovedShops next) {
    return sql.changesARow(
        () ->
            rows.replaceRemovedShops(
                seen.systemId().value(), seen.removedShops().text(), next.text()));
  }

  @Override
  public boolean replaceRules(Account seen, WorkspaceRules next) {
    WorkspaceRules was = seen.rules();
    return sql.changesARow(
        () ->
            rows.replaceRules(
                seen.systemId().value(),
                was.maxTokenDays(),
                was.invites().name(),
                was.liveChanges().name(),
                was.apps().text(),
                next.maxTokenDays(),
                next.invites().name(),
                next.liveChanges().name(),
                next.apps().text()));
  }

  @Override
  public boolean wasDeleted(AccountId id) {
    return sql.read(() -> rows.countDeletedWithId(id.value())) > 0;
  }

  @Override
  public boolean wasDeleted(SystemAccountId id) {
    return sql.read(() -> rows.countDeletedWithSystemId(id.value())) > 0;
  }

  @Override
  public List<Account> from(String id, int count) {
    return sql.read(() -> rows.from(id, count)).stream().map(AccountRow.MAPPING::fromRow).toList();
  }

  @Override
  public List<Account> fromName(String nameKey, int count) {
    return sql.read(() -> rows.fromName(nameKey, count)).stream()
        .map(AccountRow.MAPPING::fromRow)
        .toList();
  }

  private boolean insert(Account account) {
    Tenant tenant = account.tenant();
    return rows.insertIfFree(
            account.id().value(),
            account.systemId().value(),
            tenant.schema().value(),
            tenant.cellId().value(),
            account.name(),
            Accounts.nameKeyOf(account),
            account.createdAt().toEpochMilli())
        > 0;
  }

  private Creation clashOf(Account account) {
    if (find(account.id()).isPresent()) {
      return Creation.EXISTS;
    }
    return findBySystemId(account.systemId()).isPresent()
        ? Creation.SYSTEM_ID_TAKEN
        : Creation.SCHEMA_TAKEN;
  }
}
