package dev.storekey.adapters.dynamodb.settings;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.settings.Version;
import java.util.List;
import java.util.Optional;

/** The history of one record: a partition with an item for each version. */
record DynamoHistory(Table table, String partition, Key pointer) implements Histories.History {

  @Override
  public Optional<Revision> head() {
    return table.below(Key.numbered(partition, Long.MAX_VALUE), 1).stream()
        .findFirst()
        .map(DynamoHistory::read);
  }

  @Override
  public Optional<Revision> find(long number) {
    return table.get(Key.numbered(partition, number)).map(DynamoHistory::read);
  }

  @Override
  public boolean append(Revision revision) {
    Version version = revision.version();
    SettingsJson settings = revision.settings();
    ThemeStart start = version.start();
    if (version.number() == 1) {
      table.write(new Write("put", pointer)); // First, so that a reset can find every history.
    }
    return table.write(
        Write.create(Key.numbered(partition, version.number()))
            .set("event", version.event().name())
            .set("author_id", version.by().author().value())
            .set("author_display", version.by().display())
            .set("change_source", version.by().source())
            .set("created_at", version.by().at())
            .set("before_last_deploy", version.beforeLastDeploy())
            .set("start_live_version", start == null ? null : start.liveVersion())
            .set("start_theme_version", start == null ? null : start.themeVersion())
            .set("staged_version", version.stagedVersion())
            .set("settings", settings == null ? null : settings.text()));
  }

  @Override
  public List<Version> before(long number, int count) {
    return table
        .below(
            Key.numbered(partition, number),
            count,
            "SK",
            "event",
            "author_id",
            "author_display",
            "change_source",
            "created_at",
            "before_last_deploy",
            "start_live_version",
            "start_theme_version",
            "staged_version")
        .stream()
        .map(item -> read(item).version())
        .toList();
  }

  static Revision read(Item item) {
    Authorship by =
        new Authorship(
            Author.fromHistory(item.text("author_id")),
            item.optionalText("author_display"),
            item.optionalText("change_source"),
            item.time("created_at"));
    Long beforeLastDeploy =
        item.has("before_last_deploy") ? item.number("before_last_deploy") : null;
    ThemeStart start =
        item.has("start_live_version")
            ? new ThemeStart(item.number("start_live_version"), item.number("start_theme_version"))
            : null;
    Long stagedVersion = item.has("staged_version") ? item.number("staged_version") : null;
    return new Revision(
        new Version(
            Long.parseLong(item.text(Key.SORT)),
            EventType.valueOf(item.text("event")),
            by,
            beforeLastDeploy,
            start,
            stagedVersion),
        item.has("settings") ? new SettingsJson(item.text("settings")) : null);
  }
}
