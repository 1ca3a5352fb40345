package dev.storekey.application.settings;

import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import java.util.Optional;

/** The settings of a record that has nothing saved. The operator configures them. */
public record Defaults(SettingsJson settings) {

  Snapshot fill(Optional<Revision> revision) {
    return Snapshot.of(revision, settings);
  }
}
