package dev.storekey.application.settings;

import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.domain.settings.Version;
import java.util.stream.Stream;

/** Walks back through a history, and reads only as far as the caller goes. */
final class Versions {
  private static final int BATCH = 100;

  private Versions() {}

  static Stream<Version> newestFirst(Histories.History history) {
    return backFrom(history, Long.MAX_VALUE - 1);
  }

  /** The version with this number and all before it, the newest first. */
  static Stream<Version> backFrom(Histories.History history, long number) {
    return Lazily.<Version>batches(
        last -> history.before(last == null ? number + 1 : last.number(), BATCH));
  }
}
