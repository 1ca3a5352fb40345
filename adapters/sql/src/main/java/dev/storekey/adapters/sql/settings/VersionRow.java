package dev.storekey.adapters.sql.settings;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.SettingsMappings;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.Target;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import org.jspecify.annotations.Nullable;

@MappedEntity("settings_versions")
record VersionRow(
    String systemAccountId,
    String shopId,
    String target,
    @Id long number,
    String event,
    String authorId,
    @Nullable String authorDisplay,
    @Nullable String changeSource,
    long createdAt,
    @Nullable Long beforeLastDeploy,
    @Nullable Long startLiveVersion,
    @Nullable Long startThemeVersion,
    @Nullable Long stagedVersion,
    @Nullable String requestId,
    @Nullable String requestedBy,
    @Nullable String requestedByDisplay,
    @Nullable String settings) {
  static final RowMapping<SettingsVersion, VersionRow> MAPPING =
      new RowMapping<>(
          SettingsMappings.VERSION.storedAs(
              Layout.SAME
                  .renaming("store_id", "shop_id")
                  .renaming("version", "number")
                  .renaming("author", "author_id")
                  .deriving("theme_id", row -> Target.ofKey(row.text("target")).theme())),
          VersionRow.class);

  Revision toDomain() {
    return MAPPING.fromRow(this).revision();
  }
}
