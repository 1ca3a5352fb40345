package dev.storekey.application.settings;

import dev.storekey.application.port.settings.Histories;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopId;
import java.util.Optional;

/** The settings of a record that has nothing saved. The operator configures them. */
public record Defaults(SettingsJson settings) {

  Snapshot fill(Optional<Revision> revision) {
    return Snapshot.of(revision, settings);
  }

  /** The record at this version, if it has one. Version 0 is the defaults. */
  Optional<Snapshot> find(Histories.History history, long number) {
    Optional<Revision> found = number <= 0 ? Optional.empty() : history.find(number);
    return found.isEmpty() && number != 0 ? Optional.empty() : Optional.of(fill(found));
  }

  /** The record at this version, or a {@code not_found} refusal. */
  Snapshot at(Histories.History history, long number) {
    return find(history, number)
        .orElseThrow(
            () ->
                Reason.NOT_FOUND.because(
                    "The record has no version "
                        + number
                        + ". Its history lists those that it has."));
  }

  /** The record at this version, or at version 0 if a reset has removed that one. */
  Snapshot atOrBlank(Histories.History history, long number) {
    return find(history, number).orElseGet(() -> fill(Optional.empty()));
  }

  /** Whether the history still has the version that the caller names. */
  boolean has(Histories.History history, NamedVersion named, ShopId shop) {
    return named.number() != null
        && find(history, named.number()).filter(found -> found.is(named, shop)).isPresent();
  }
}
