package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.application.port.Histories;
import dev.storekey.application.port.Shops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saves, restores and deletes settings. A live record needs more scopes than a staged record. */
public final class EditSettings {
  private final Shops shops;
  private final Histories histories;
  private final Defaults defaults;
  private final AppendVersion versions;

  /**
   * New content, with the version that it was based on and the tool that it came from, if known.
   */
  public record Draft(
      SettingsJson settings, @Nullable Long expectedVersion, @Nullable String source) {}

  public EditSettings(Shops shops, Histories histories, Defaults defaults, AppendVersion versions) {
    this.shops = shops;
    this.histories = histories;
    this.defaults = defaults;
    this.versions = versions;
  }

  public SettingsView save(Actor actor, ShopDomain shop, Target target, Draft draft) {
    ShopPermit permit = actor.require(shops.lookUp(shop), target.scopesToWrite());
    return versions.append(
        new AppendVersion.Edit(
            permit, target, EventType.SAVE, draft.expectedVersion(), draft.source()),
        head -> Optional.of(draft.settings()));
  }

  /** Saves an old version's content as a new version, with the caller as its author. */
  public SettingsView restore(
      Actor actor, ShopDomain shop, Target target, long number, @Nullable Long expectedVersion) {
    ShopPermit permit = actor.require(shops.lookUp(shop), target.scopesToWrite());
    SettingsJson old = defaults.at(histories.of(permit, target), number).settings();
    return versions.append(
        new AppendVersion.Edit(permit, target, EventType.RESTORE, expectedVersion, null),
        head -> Optional.of(old));
  }

  /** Deletes a staged record by adding a version, so that its numbers never start again. */
  public void delete(Actor actor, ShopDomain shop, Target target, @Nullable Long expectedVersion) {
    ShopPermit permit = actor.require(shops.lookUp(shop), SETTINGS_WRITE);
    if (target.isLive()) {
      throw Refusal.invalid("theme_id", "is required: the live record cannot be deleted");
    }
    versions.append(
        new AppendVersion.Edit(permit, target, EventType.DELETE, expectedVersion, null),
        head -> Optional.empty());
  }
}
