package dev.storekey.application.settings;

import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The history of one settings record, with the defaults wherever nothing is saved. */
record RecordHistory(Histories.History stored, Defaults defaults) {
  private static final int BATCH = 100;

  Snapshot head() {
    return defaults.fill(stored.head());
  }

  /** The record at this version, or a {@code not_found} refusal. */
  Snapshot at(long number) {
    return find(number)
        .orElseThrow(
            () ->
                Reason.NOT_FOUND.because(
                    "The record has no version "
                        + number
                        + ". Its history lists those that it has."));
  }

  /** The record at this version, or at version 0 if a reset has removed that one. */
  Snapshot atOrBlank(long number) {
    return find(number).orElseGet(() -> defaults.fill(Optional.empty()));
  }

  /** Whether the history still has the version that the caller names. */
  boolean has(NamedVersion named, ShopId shop) {
    return named.number() != null
        && find(named.number()).filter(found -> found.is(named, shop)).isPresent();
  }

  /** Up to {@code count} versions, the newest first. */
  List<Version> latest(int count) {
    return stored.before(Long.MAX_VALUE, count);
  }

  Stream<Version> newestFirst() {
    return backFrom(Long.MAX_VALUE - 1);
  }

  /** The version with this number and all before it, read only as far as the caller goes. */
  Stream<Version> backFrom(long number) {
    return Lazily.<Version>batches(
        last -> stored.before(last == null ? number + 1 : last.number(), BATCH));
  }

  /** Version 0 is the defaults. */
  private Optional<Snapshot> find(long number) {
    Optional<Revision> found = number <= 0 ? Optional.empty() : stored.find(number);
    return found.isEmpty() && number != 0 ? Optional.empty() : Optional.of(defaults.fill(found));
  }
}
