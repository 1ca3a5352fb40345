package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.application.port.Histories;
import dev.storekey.application.port.Shops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Deploys staged settings to the live record, and rolls deploys back. */
public final class DeploySettings {
  private final Shops shops;
  private final Histories histories;
  private final Defaults defaults;
  private final AppendVersion versions;

  public DeploySettings(
      Shops shops, Histories histories, Defaults defaults, AppendVersion versions) {
    this.shops = shops;
    this.histories = histories;
    this.defaults = defaults;
    this.versions = versions;
  }

  /** It needs the deploy scope alone, so that a release job can ship what it cannot edit. */
  public SettingsView deploy(
      Actor actor,
      ShopDomain shop,
      Target theme,
      @Nullable Long expectedVersion,
      @Nullable Long expectedStagedVersion) {
    ShopPermit permit = actor.require(shops.lookUp(shop), SETTINGS_DEPLOY_LIVE);
    Snapshot staged = defaults.fill(histories.of(permit, theme).head());
    if (!staged.isSaved()) {
      throw Reason.NOT_FOUND.because("That theme has nothing staged. Save to it first.");
    }
    staged.requireAt(actor, "expectedStagedVersion", expectedStagedVersion);
    return versions.append(
        new AppendVersion.Edit(permit, Target.LIVE, EventType.DEPLOY, expectedVersion, theme.key()),
        head -> Optional.of(staged.settings()));
  }

  /** Brings back what was live before the last deploy that changed something, as a new version. */
  public SettingsView rollBack(Actor actor, ShopDomain shop, @Nullable Long expectedVersion) {
    ShopPermit permit = actor.require(shops.lookUp(shop), Target.LIVE.scopesToWrite());
    Histories.History live = histories.of(permit, Target.LIVE);
    return versions.append(
        new AppendVersion.Edit(permit, Target.LIVE, EventType.ROLLBACK, expectedVersion, null),
        head -> Optional.of(rollbackTarget(live, head).settings()));
  }

  /** The version that {@link #rollBack} would bring back now. */
  public Snapshot previewRollback(Actor actor, ShopDomain shop) {
    Histories.History live =
        histories.of(actor.require(shops.lookUp(shop), SETTINGS_READ), Target.LIVE);
    return rollbackTarget(live, defaults.fill(live.head()));
  }

  private Snapshot rollbackTarget(Histories.History live, Snapshot head) {
    return head.rollbackTarget(number -> defaults.at(live, number));
  }
}
