package dev.storekey.adapters.sql;

import dev.storekey.application.port.Histories;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;

record SqlHistories(Sql sql, VersionRows rows) implements Histories {

  @Override
  public History of(Tenant tenant, ShopId shop, Target target) {
    return new SqlHistory(
        sql, rows, tenant.schema(), tenant.systemAccountId().value(), shop.value(), target.key());
  }

  @Override
  public void reset(Permit permit) {
    Tenant tenant = permit.tenant();
    if (!sql.recreateSchema(tenant.schema())) {
      sql.write(() -> rows.deleteAllOf(tenant.systemAccountId().value()));
    }
  }
}
