package dev.storekey.adapters.sql.settings;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.TenantSchema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The history of one record, which is among its tenant's own tables. */
record SqlHistory(
    Sql sql, VersionRows rows, TenantSchema schema, String owner, String shop, String target)
    implements Histories.History {

  @Override
  public Optional<Revision> head() {
    return sql.inSchema(schema, () -> rows.findHead(owner, shop, target)).map(VersionRow::toDomain);
  }

  @Override
  public Optional<Revision> find(long number) {
    return sql.inSchema(schema, () -> rows.findNumbered(owner, shop, target, number))
        .map(VersionRow::toDomain);
  }

  @Override
  public boolean append(Revision revision) {
    return sql.changesARow(
        () -> sql.inSchema(schema, () -> insert(revision.version(), revision.settings())));
  }

  @Override
  public List<Version> before(long number, int count) {
    return sql.inSchema(schema, () -> rows.listBefore(owner, shop, target, number, count)).stream()
        .map(row -> row.toDomain().version())
        .toList();
  }

  private int insert(Version version, @Nullable SettingsJson settings) {
    Authorship by = version.by();
    ThemeStart start = version.start();
    return rows.insertIfNew(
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
        start == null ? null : start.liveVersion(),
        start == null ? null : start.themeVersion(),
        version.stagedVersion(),
        settings == null ? null : settings.text());
  }
}
