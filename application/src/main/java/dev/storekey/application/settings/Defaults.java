package dev.storekey.application.settings;

import dev.storekey.application.port.Histories;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.shared.Reason;
import java.util.Optional;

/** The settings of a record that has nothing saved. The operator configures them. */
public record Defaults(SettingsJson settings) {

  Snapshot fill(Optional<Revision> revision) {
    return Snapshot.of(revision, settings);
  }

  /** The record at this version, or a {@code not_found} refusal. Version 0 is the defaults. */
  Snapshot at(Histories.History history, long number) {
    Optional<Revision> found = number <= 0 ? Optional.empty() : history.find(number);
    if (found.isEmpty() && number != 0) {
      throw Reason.NOT_FOUND.because(
          "The record has no version " + number + ". Its history lists those that it has.");
    }
    return fill(found);
  }
}
