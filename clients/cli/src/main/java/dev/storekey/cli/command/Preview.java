package dev.storekey.cli.command;

import dev.storekey.cli.api.ExpectedVersions;
import dev.storekey.cli.api.Snapshot;
import dev.storekey.cli.diff.SettingsDiff;
import dev.storekey.cli.json.JsonObject;
import java.util.Optional;

/** The diff that a write would apply, and the versions that the diff was computed from. */
record Preview(SettingsDiff diff, ExpectedVersions expected) {
  static Preview replacing(Snapshot current, String source, JsonObject settings) {
    return new Preview(
        SettingsDiff.between(current.name(), current.settings(), source, settings),
        ExpectedVersions.current(current));
  }

  /** What a write must name, so that it changes only what was shown. */
  static ExpectedVersions versionsOf(Optional<Preview> shown) {
    return shown.map(Preview::expected).orElseGet(ExpectedVersions::nothing);
  }
}
