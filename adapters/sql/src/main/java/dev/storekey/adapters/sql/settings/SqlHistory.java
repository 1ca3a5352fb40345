package dev.storekey.adapters.sql.settings;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The history of one record, which is among its tenant's own tables. */
record SqlHistory(Sql sql, VersionRows rows, Tenant tenant, ShopId shop, Target target)
    implements Histories.History {
  @Override
  public Optional<Revision> head() {
    return inSchema(() -> rows.findHead(owner(), shop.value(), target.key()))
        .map(VersionRow::toDomain);
  }

  @Override
  public Optional<Revision> find(long number) {
    return inSchema(() -> rows.findNumbered(owner(), shop.value(), target.key(), number))
        .map(VersionRow::toDomain);
  }

  @Override
  public boolean append(Revision revision) {
    return sql.write(() -> inSchema(() -> insert(revision)));
  }

  @Override
  public List<Version> before(long number, int count) {
    return inSchema(() -> rows.listBefore(owner(), shop.value(), target.key(), number, count))
        .stream()
        .map(row -> row.toDomain().version())
        .toList();
  }

  private boolean insert(Revision revision) {
    SettingsVersion version = new SettingsVersion(tenant.systemAccountId(), shop, target, revision);
    return new PlainSql(sql)
        .insertIfNew(
            "settings_versions",
            VersionRow.MAPPING.mapping(),
            version,
            Map.of("target", target.key()));
  }

  private <T> T inSchema(Supplier<T> work) {
    return sql.tenantTables().inSchema(tenant.schema(), work);
  }

  private String owner() {
    return tenant.systemAccountId().value();
  }
}
