package dev.storekey.domain.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.ShopId;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A shop's live or staged settings at one version. If nothing is saved at that version, the
 * settings are the defaults.
 *
 * @param version absent at version 0, before the first save
 */
public record Snapshot(@Nullable Version version, SettingsJson settings) {
  private static final int TAG_BYTES = 8;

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

  /**
   * The version that follows this one. A deploy that changes nothing but white space does not alter
   * which version a rollback restores.
   */
  public Revision next(
      EventType event, Authorship by, Content content, Version.@Nullable Request request) {
    SettingsJson next = content.settings();
    boolean deploysAChange =
        event == EventType.DEPLOY && (next == null || !settings.hasContentOf(next));
    Long before = deploysAChange ? Long.valueOf(number()) : beforeLastDeploy();
    return new Revision(
        new Version(
            number() + 1, event, by, before, content.start(), content.stagedVersion(), request),
        next);
  }

  /**
   * Tells this version from another with its number. Numbers start again after a reset, and when a
   * domain is registered again. The content is left out, since callers who may not read get tags.
   */
  public String tagIn(ShopId shop) {
    String made =
        authorship().map(by -> by.at().toEpochMilli() + " " + by.author().value()).orElse("");
    return Sha256.hex(shop.value() + " " + number() + " " + made, TAG_BYTES);
  }

  /** Whether this is the version that the caller names. */
  public boolean is(NamedVersion named, ShopId shop) {
    return Long.valueOf(number()).equals(named.number())
        && (named.tag() == null || named.tag().equals(tagIn(shop)));
  }

  /** The number of the version that the last recorded deploy replaced. */
  public long versionToRollBackTo() {
    Long before = beforeLastDeploy();
    if (before == null) {
      throw Reason.NOTHING_TO_ROLL_BACK.because(
          "No deploy has changed this shop. To undo a save, restore a version.");
    }
    return before;
  }

  /**
   * What was live before the last deploy that changed something. 0.1.0 also recorded the deploys
   * that changed nothing, so those are skipped here.
   *
   * @param history finds a version of this record by its number
   */
  public Snapshot rollbackTarget(LongFunction<Snapshot> history) {
    Snapshot before = this;
    do {
      before = history.apply(before.versionToRollBackTo());
    } while (before.settings.hasContentOf(history.apply(before.number() + 1).settings));
    return before;
  }

  /**
   * Refuses a change that was based on another version. The refusal names this version's author
   * only if the caller may read settings.
   */
  public void requireAt(ShopPermit permit, String field, NamedVersion expected) {
    Long number = expected.number();
    if (number == null || is(expected, permit.shopId())) {
      return;
    }
    String cause =
        number == number()
            ? "The record's history has started again since " + field + " was read."
            : "The record is at version " + number() + ", and " + field + " is " + number + ".";
    throw conflict(permit, cause + " Read it again, then repeat your change.", number);
  }

  /** A refusal that says who made this version and when, if the caller may read settings. */
  public Refusal conflict(ShopPermit permit, String detail, long expected) {
    return conflict(
        detail, expected, permit.actor().holds(SETTINGS_READ) ? authorship() : Optional.empty());
  }

  /** A refusal that says who made this version, and when. */
  public Refusal conflict(String detail, long expected) {
    return conflict(detail, expected, authorship());
  }

  private Refusal conflict(String detail, long expected, Optional<Authorship> by) {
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

  private Optional<Authorship> authorship() {
    return Optional.ofNullable(version).map(Version::by);
  }
}
