package dev.storekey.application.settings;

import dev.storekey.domain.settings.PublishStatus;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record as it stands.
 *
 * @param publishFailure why, if the status is {@code FAILED}
 */
public record SettingsView(
    Snapshot snapshot, PublishStatus publishStatus, @Nullable String publishFailure) {

  static SettingsView of(Snapshot snapshot, Target target, Optional<ShopifyLink> link) {
    if (!target.isLive() || link.isEmpty()) {
      return new SettingsView(snapshot, PublishStatus.NONE, null);
    }
    PublishStatus status = link.get().statusOf(snapshot.number());
    return new SettingsView(
        snapshot, status, status == PublishStatus.FAILED ? link.get().progress().failure() : null);
  }
}
