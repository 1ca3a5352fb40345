package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ServiceAccountId;
import java.util.List;
import java.util.Optional;

public record SqlServiceAccounts(Sql sql, ServiceAccountRows rows) implements ServiceAccounts {
  @Override
  public void add(ServiceAccount service) {
    sql.write(() -> rows.save(ServiceAccountRow.MAPPING.toRow(service)));
  }

  @Override
  public Optional<ServiceAccount> find(AccountId account, ServiceAccountId id) {
    return sql.read(ServiceAccountRow.BY_KEY, account.value(), id.value());
  }

  @Override
  public boolean advanceTo(ServiceAccount next) {
    return new PlainSql(sql)
        .advance(
            "service_accounts",
            ServiceAccountRow.MAPPING.mapping(),
            next,
            "account_id",
            "service_account_id");
  }

  @Override
  public boolean remove(AccountId account, ServiceAccountId id) {
    return sql.changesARow(
        () -> rows.deleteByAccountIdAndServiceAccountId(account.value(), id.value()));
  }

  @Override
  public Page<ServiceAccount> of(AccountId account, PageRequest page) {
    List<ServiceAccountRow> found =
        sql.read(() -> rows.page(account.value(), page.afterKey(), page.fetchSize()));
    return page.cut(
        found.stream().map(ServiceAccountRow.MAPPING::fromRow).toList(),
        ServiceAccounts::positionOf);
  }
}
