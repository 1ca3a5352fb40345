package dev.storekey.domain.settings;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record as it reads at one version. Where nothing is saved, it reads as the defaults.
 *
 * @param version absent at version 0, before the first save
 */
public record Snapshot(@Nullable Version version, SettingsJson settings) {

  public static Snapshot of(Optional<Revision> revision, SettingsJson defaults) {
    return new Snapshot(
        revision.map(Revision::version).orElse(null),
        revision.map(Revision::settings).orElse(defaults));
  }

  public long number() {
    return version == null ? 0 : version.number();
  }

  /** Whether it has content of its own: it has been saved, and not deleted since. */
  public boolean isSaved() {
    return version != null && version.event() != EventType.DELETE;
  }

  /** The version that follows this one. */
  public Revision next(EventType event, Authorship by, @Nullable SettingsJson content) {
    Long before = event == EventType.DEPLOY ? Long.valueOf(number()) : beforeLastDeploy();
    return new Revision(new Version(number() + 1, event, by, before), content);
  }

  public long versionToRollBackTo() {
    Long before = beforeLastDeploy();
    if (before == null) {
      throw Reason.NOTHING_TO_ROLL_BACK.because(
          "Nothing has been deployed to this shop. To undo a save, restore a version.");
    }
    return before;
  }

  /** Optimistic concurrency: refuses a change that was made to some other version than this. */
  public void requireAt(String field, @Nullable Long expected) {
    if (expected != null && expected < 0) {
      throw Refusal.invalid(field, "must not be negative");
    }
    if (expected != null && expected != number()) {
      throw conflict(
          "The record is at version "
              + number()
              + ", and "
              + field
              + " is "
              + expected
              + ". Read it again, then repeat your change.",
          expected);
    }
  }

  /** A refusal that says who made this version, and when. */
  public Refusal conflict(String detail, long expected) {
    Optional<Authorship> by = Optional.ofNullable(version).map(Version::by);
    return Reason.VERSION_CONFLICT
        .because(detail)
        .with("expectedVersion", expected)
        .with("currentVersion", number())
        .with("changeSource", by.map(Authorship::source).orElse(null))
        .with("updatedBy", by.map(each -> each.author().value()).orElse(null))
        .with("updatedByDisplay", by.map(Authorship::display).orElse(null))
        .with("lastUpdated", by.map(each -> each.at().toString()).orElse(null));
  }

  private @Nullable Long beforeLastDeploy() {
    return version == null ? null : version.beforeLastDeploy();
  }
}
