package dev.storekey.adapters.sql.settings;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import java.util.stream.Stream;

public record SqlHistories(Sql sql, VersionRows rows) implements Histories {
  /** Few, since each may be 256 KiB. */
  private static final int BATCH = 8;

  @Override
  public History of(Tenant tenant, ShopId shop, Target target) {
    return new SqlHistory(sql, rows, tenant, shop, target);
  }

  @Override
  public List<Target> themesOf(ShopPermit permit) {
    Tenant tenant = permit.tenant();
    return sql
        .tenantTables()
        .inSchema(
            tenant.schema(),
            () -> rows.listTargets(tenant.systemAccountId().value(), permit.shopId().value()))
        .stream()
        .map(Target::ofKey)
        .filter(target -> !target.isLive())
        .toList();
  }

  @Override
  public void reset(Permit permit) {
    Tenant tenant = permit.tenant();
    if (!sql.tenantTables().recreateSchema(tenant.schema())) {
      sql.write(() -> rows.deleteAllOf(tenant.systemAccountId().value()));
    }
  }

  @Override
  public Stream<SettingsVersion> all(Tenant tenant) {
    String owner = tenant.systemAccountId().value();
    return Lazily.<VersionRow>batches(
            last ->
                sql.tenantTables()
                    .inSchema(
                        tenant.schema(),
                        () ->
                            last == null
                                ? rows.listAfter(owner, "", "", 0, BATCH)
                                : rows.listAfter(
                                    owner, last.shopId(), last.target(), last.number(), BATCH)))
        .map(VersionRow.MAPPING::fromRow);
  }
}
