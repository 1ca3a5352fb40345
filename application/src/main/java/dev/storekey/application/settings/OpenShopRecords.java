package dev.storekey.application.settings;

import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.ShopDomain;

/** Gives a shop's records only to a caller who holds the scopes for that shop. */
public final class OpenShopRecords {
  private final OwnedShops shops;
  private final Histories histories;
  private final Defaults defaults;

  public OpenShopRecords(OwnedShops shops, Histories histories, Defaults defaults) {
    this.shops = shops;
    this.histories = histories;
    this.defaults = defaults;
  }

  ShopRecords open(Actor actor, ShopDomain shop, Scope... scopes) {
    return new ShopRecords(actor.require(shops.lookUp(shop), scopes), histories, defaults);
  }
}
