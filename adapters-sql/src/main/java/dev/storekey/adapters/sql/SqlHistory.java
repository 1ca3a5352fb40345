package dev.storekey.adapters.sql;

import dev.storekey.application.port.Histories;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Version;
import java.util.List;
import java.util.Optional;

/** The history of one record. */
record SqlHistory(Sql sql, VersionRows rows, String owner, String shop, String target)
    implements Histories.History {

  static Histories all(Sql sql, VersionRows rows) {
    return (tenant, shop, target) ->
        new SqlHistory(sql, rows, tenant.systemAccountId().value(), shop.value(), target.key());
  }

  @Override
  public Optional<Revision> head() {
    return sql.read(() -> rows.findHead(owner, shop, target)).map(VersionRow::toDomain);
  }

  @Override
  public Optional<Revision> find(long number) {
    return sql.read(() -> rows.findNumbered(owner, shop, target, number)).map(VersionRow::toDomain);
  }

  @Override
  public boolean append(Revision revision) {
    Version version = revision.version();
    Authorship by = version.by();
    SettingsJson settings = revision.settings();
    return sql.changesARow(
        () ->
            rows.insertIfNew(
                owner,
                shop,
                target,
                version.number(),
                version.event().name(),
                by.author().value(),
                by.display(),
                by.source(),
                by.at().toEpochMilli(),
                version.beforeLastDeploy(),
                settings == null ? null : settings.text()));
  }

  @Override
  public List<Version> before(long number, int count) {
    return sql.read(() -> rows.listBefore(owner, shop, target, number, count)).stream()
        .map(row -> row.toDomain().version())
        .toList();
  }
}
