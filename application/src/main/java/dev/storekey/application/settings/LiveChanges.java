package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.SettingPath;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.shared.Refusal;
import java.util.List;

/** Tells a caller which live changes stand in the way of a deploy or a rollback. */
final class LiveChanges {
  private static final int MAX_PATHS = 100;

  private LiveChanges() {}

  /** Keys are part of the settings, so only a caller who may read is given the paths. */
  static Refusal refusal(Refusal cause, ShopPermit permit, Snapshot live, List<SettingPath> paths) {
    Refusal refusal = cause.with("currentVersion", live.number());
    if (!permit.actor().holds(SETTINGS_READ)) {
      return refusal;
    }
    return refusal.with(
        "paths", paths.stream().limit(MAX_PATHS).map(SettingPath::pointer).distinct().toList());
  }
}
