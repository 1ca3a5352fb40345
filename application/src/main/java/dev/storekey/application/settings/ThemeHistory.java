package dev.storekey.application.settings;

import static java.util.Objects.requireNonNull;

import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a theme's history beside the live one, to find the theme's base: the settings against which
 * its changes and the live ones are measured.
 *
 * <p>A theme's versions record their start, and a deploy records the version that it made live. So
 * a deploy moves the base with its one write to the live record, on a store with no transactions
 * too.
 */
final class ThemeHistory {
  private final Target theme;
  private final RecordHistory staged;
  private final RecordHistory live;
  private final InferredLinks inferred;

  /**
   * A theme's base.
   *
   * @param deployed the theme's version that it is, if a deploy set it
   */
  record Base(SettingsJson settings, @Nullable Long deployed) {
    boolean isDeployOf(Snapshot staged) {
      return deployed != null && deployed == staged.number();
    }
  }

  ThemeHistory(ShopRecords records, Target theme) {
    this.theme = theme;
    this.staged = records.of(theme);
    this.live = records.live();
    this.inferred = new InferredLinks(staged, live);
  }

  Snapshot liveHead() {
    return live.head();
  }

  /** The theme's latest version, or a {@code not_found} refusal if nothing is staged. */
  Snapshot savedHead() {
    Snapshot head = staged.head();
    requireSaved(head);
    return head;
  }

  static void requireSaved(Snapshot head) {
    if (!head.isSaved()) {
      throw Reason.NOT_FOUND.because("That theme has nothing staged. Save to it first.");
    }
  }

  ThemeStart startOf(Snapshot saved) {
    Version version = requireNonNull(saved.version());
    return version.start() == null ? inferred.startOf(version) : version.start();
  }

  /**
   * The start of a save on top of {@code head}. After the first save, naming a live version can
   * only move the start back, since moving it ahead would hide the live changes in between.
   *
   * @param named the live version that the content was made from, if the caller says
   */
  ThemeStart startOfSave(Snapshot head, @Nullable Long named) {
    long next = head.number() + 1;
    if (!head.isSaved()) {
      return new ThemeStart(named == null ? liveHead().number() : named, next);
    }
    ThemeStart kept = startOf(head);
    return named != null && named < kept.liveVersion() ? new ThemeStart(named, next) : kept;
  }

  /** Old content comes back with its own start, since it lacks the live changes made after that. */
  ThemeStart startOfRestore(Snapshot head, Snapshot restored) {
    return restored.isSaved() ? startOf(restored) : startOfSave(head, null);
  }

  /** What the theme held at its last deploy since its start; with none, the live settings then. */
  Base baseOf(Snapshot saved, Snapshot liveHead) {
    ThemeStart start = startOf(saved);
    Optional<Version> deploy =
        liveSince(start, liveHead)
            .filter(version -> version.isDeployOf(theme) && hasStart(deployedBy(version), start))
            .findFirst();
    boolean deployIsLive = deploy.filter(found -> found.number() == liveHead.number()).isPresent();
    // After a restore, the theme may have deploys from another start. It may undo its own changes.
    if (!deployIsLive && liveSince(start, liveHead).allMatch(each -> each.isDeployOf(theme))) {
      return new Base(liveHead.settings(), null);
    }
    return deploy
        .map(this::baseAfter)
        .orElseGet(() -> new Base(live.atOrBlank(start.liveVersion()).settings(), null));
  }

  /** A deploy that names no staged version never merged, so it holds what the theme held. */
  private Base baseAfter(Version deploy) {
    Snapshot held =
        deploy.stagedVersion() == null
            ? live.atOrBlank(deploy.number())
            : staged.atOrBlank(deploy.stagedVersion());
    return new Base(held.settings(), deployedBy(deploy));
  }

  private Stream<Version> liveSince(ThemeStart start, Snapshot liveHead) {
    return live.backFrom(liveHead.number())
        .takeWhile(version -> version.number() > start.liveVersion());
  }

  private long deployedBy(Version deploy) {
    return deploy.stagedVersion() == null ? inferred.deployedBy(deploy) : deploy.stagedVersion();
  }

  private boolean hasStart(long themeVersion, ThemeStart start) {
    return staged.stored().before(themeVersion + 1, 1).stream()
        .map(
            found ->
                found.start() == null
                    ? inferred.firstOf(found).number()
                    : found.start().themeVersion())
        .anyMatch(first -> first == start.themeVersion());
  }
}
