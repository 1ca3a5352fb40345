package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.PublishStatus;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A settings record's current state, with its publishing status.
 *
 * @param tag see {@link Snapshot#tagIn}
 * @param publishFailure why publishing failed, if the status is {@code FAILED}
 * @param withheld whether the snapshot's settings were emptied, because the caller may not read
 *     them
 */
public record SettingsView(
    Snapshot snapshot,
    String tag,
    PublishStatus publishStatus,
    @Nullable String publishFailure,
    boolean withheld) {

  static SettingsView of(
      ShopId shop, Snapshot snapshot, Target target, Optional<ShopifyLink> link) {
    PublishStatus status =
        target.isLive() && link.isPresent()
            ? link.get().statusOf(snapshot.number())
            : PublishStatus.NONE;
    String failure =
        status == PublishStatus.FAILED ? link.orElseThrow().progress().failure() : null;
    return new SettingsView(snapshot, snapshot.tagIn(shop), status, failure, /* withheld= */ false);
  }

  /** This version, as a later change names it. */
  public NamedVersion name() {
    return new NamedVersion(snapshot.number(), tag);
  }

  /** This record, with its settings only if the caller may read them or has just sent them. */
  SettingsView shownTo(Actor caller, boolean sentByCaller) {
    if (sentByCaller || caller.holds(SETTINGS_READ)) {
      return this;
    }
    Snapshot emptied = new Snapshot(snapshot.version(), SettingsJson.EMPTY);
    return new SettingsView(emptied, tag, publishStatus, publishFailure, /* withheld= */ true);
  }
}
