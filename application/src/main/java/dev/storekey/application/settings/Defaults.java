package dev.storekey.application.settings;

import dev.storekey.application.port.Histories;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.shared.Reason;
import java.util.Optional;

/** What a record reads as until it is saved. The operator sets them. */
public record Defaults(SettingsJson settings) {

  Snapshot fill(Optional<Revision> revision) {
    return Snapshot.of(revision, settings);
  }

  /** A version that must exist. Version 0 always does. */
  Snapshot at(Histories.History history, long number) {
    Optional<Revision> found = number <= 0 ? Optional.empty() : history.find(number);
    if (found.isEmpty() && number != 0) {
      throw Reason.NOT_FOUND.because(
          "The record has no version " + number + ". Its history lists those that it has.");
    }
    return fill(found);
  }
}
