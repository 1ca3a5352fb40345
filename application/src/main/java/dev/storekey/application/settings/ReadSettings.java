package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.application.port.Histories;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.port.Position;
import dev.storekey.application.port.ShopifyLinks;
import dev.storekey.application.port.Shops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;

/** Reads a shop's records and their histories. */
public final class ReadSettings {
  private final Shops shops;
  private final Histories histories;
  private final ShopifyLinks links;
  private final Defaults defaults;

  public ReadSettings(Shops shops, Histories histories, ShopifyLinks links, Defaults defaults) {
    this.shops = shops;
    this.histories = histories;
    this.links = links;
    this.defaults = defaults;
  }

  public SettingsJson defaults(Actor actor) {
    actor.require(SETTINGS_READ);
    return defaults.settings();
  }

  public SettingsView current(Actor actor, ShopDomain shop, Target target) {
    ShopPermit permit = permit(actor, shop);
    return SettingsView.of(
        defaults.fill(histories.of(permit, target).head()), target, links.find(permit.shopId()));
  }

  /** Newest first. */
  public Page<Version> versions(Actor actor, ShopDomain shop, Target target, PageRequest page) {
    List<Version> found =
        histories.of(permit(actor, shop), target).before(page.after().rank(), page.fetchSize());
    return page.cut(found, version -> Position.numbered(version.number()));
  }

  public Snapshot at(Actor actor, ShopDomain shop, Target target, long number) {
    return defaults.at(histories.of(permit(actor, shop), target), number);
  }

  private ShopPermit permit(Actor actor, ShopDomain shop) {
    return actor.require(shops.lookUp(shop), SETTINGS_READ);
  }
}
