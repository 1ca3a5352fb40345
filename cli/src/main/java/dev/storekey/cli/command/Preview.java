package dev.storekey.cli.command;

import dev.storekey.cli.api.Expected;
import dev.storekey.cli.api.Snapshot;
import dev.storekey.cli.diff.SettingsDiff;
import dev.storekey.cli.json.JsonObject;

/** What a write would change, and the versions for which that holds. */
record Preview(SettingsDiff diff, Expected expected) {
  static Preview replacing(Snapshot current, String source, JsonObject settings) {
    return new Preview(
        SettingsDiff.between(current.name(), current.settings(), source, settings),
        Expected.current(current));
  }
}
