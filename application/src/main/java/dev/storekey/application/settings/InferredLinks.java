package dev.storekey.application.settings;

import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.settings.Version;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Versions that were stored before 0.3.0 do not say how a theme's history and the live one are
 * linked. This works the links out from their times.
 */
final class InferredLinks {
  private final RecordHistory staged;
  private final RecordHistory live;
  private @Nullable List<Version> stagedVersions;

  InferredLinks(RecordHistory staged, RecordHistory live) {
    this.staged = staged;
    this.live = live;
  }

  /** A live version of the same instant counts as later, so that a deploy cannot undo it unseen. */
  ThemeStart startOf(Version version) {
    Version first = firstOf(version);
    long liveThen =
        live.newestFirst()
            .filter(each -> each.by().at().isBefore(first.by().at()))
            .findFirst()
            .map(Version::number)
            .orElse(0L);
    return new ThemeStart(liveThen, first.number());
  }

  /** The theme's first version, or its first after the last deletion before this version. */
  Version firstOf(Version version) {
    return stagedVersions()
        .dropWhile(each -> each.number() >= version.number())
        .takeWhile(each -> each.event() != EventType.DELETE)
        .reduce(version, (later, earlier) -> earlier);
  }

  /** The theme's version at the time of the deploy; 0 if it had none. */
  long deployedBy(Version deploy) {
    return stagedVersions()
        .filter(each -> each.start() == null && !each.by().at().isAfter(deploy.by().at()))
        .findFirst()
        .map(Version::number)
        .orElse(0L);
  }

  /** The newest first. They are read once, since one search may ask about many deploys. */
  private Stream<Version> stagedVersions() {
    if (stagedVersions == null) {
      stagedVersions = staged.newestFirst().toList();
    }
    return stagedVersions.stream();
  }
}
