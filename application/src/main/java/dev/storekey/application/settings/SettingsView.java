package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.PublishStatus;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A settings record's current state, with its publishing status.
 *
 * @param publishFailure why publishing failed, if the status is {@code FAILED}
 * @param withheld whether the snapshot's settings were emptied, because the caller may not read
 *     them
 */
public record SettingsView(
    Snapshot snapshot,
    PublishStatus publishStatus,
    @Nullable String publishFailure,
    boolean withheld) {
  public SettingsView(
      Snapshot snapshot, PublishStatus publishStatus, @Nullable String publishFailure) {
    this(snapshot, publishStatus, publishFailure, /* withheld= */ false);
  }

  static SettingsView of(Snapshot snapshot, Target target, Optional<ShopifyLink> link) {
    if (!target.isLive() || link.isEmpty()) {
      return new SettingsView(snapshot, PublishStatus.NONE, null);
    }
    PublishStatus status = link.get().statusOf(snapshot.number());
    return new SettingsView(
        snapshot, status, status == PublishStatus.FAILED ? link.get().progress().failure() : null);
  }

  /** This record, with its settings only if the caller may read them or has just sent them. */
  SettingsView shownTo(Actor caller, boolean sentByCaller) {
    if (sentByCaller || caller.holds(SETTINGS_READ)) {
      return this;
    }
    Snapshot emptied = new Snapshot(snapshot.version(), SettingsJson.EMPTY);
    return new SettingsView(emptied, publishStatus, publishFailure, /* withheld= */ true);
  }
}
