package dev.storekey.adapters.sql.settings;

import dev.storekey.domain.access.Author;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.settings.Version;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@MappedEntity("settings_versions")
record VersionRow(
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
    @Nullable String settings) {

  Revision toDomain() {
    Authorship by =
        new Authorship(
            Author.fromHistory(authorId),
            authorDisplay,
            changeSource,
            Instant.ofEpochMilli(createdAt));
    ThemeStart start =
        startLiveVersion == null || startThemeVersion == null
            ? null
            : new ThemeStart(startLiveVersion, startThemeVersion);
    return new Revision(
        new Version(number, EventType.valueOf(event), by, beforeLastDeploy, start, stagedVersion),
        settings == null ? null : new SettingsJson(settings));
  }
}
