package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.application.port.settings.IndexFields;
import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;

/** The fields that a shop's settings can refer to. */
public final class ReadFields {
  private final OwnedShops shops;
  private final ShopProfiles profiles;
  private final IndexFields index;

  public ReadFields(OwnedShops shops, ShopProfiles profiles, IndexFields index) {
    this.shops = shops;
    this.profiles = profiles;
    this.index = index;
  }

  public List<Field> of(Actor actor, ShopDomain shop) {
    ShopPermit permit = actor.require(shops.lookUp(shop), SETTINGS_READ);
    return index.of(permit).orElseGet(() -> profiles.of(permit.shopId()).fields());
  }
}
