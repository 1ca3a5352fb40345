package dev.storekey.adapters.memory;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.shared.ShopId;

record MemoryShopProfiles(Table<ShopId, Stored.Profile> profiles) implements ShopProfiles {

  @Override
  public ShopProfile of(ShopId shop) {
    return profiles.find(shop).map(Stored.Profile::profile).orElse(ShopProfile.BLANK);
  }

  @Override
  public synchronized void apply(ShopId shop, ShopProfile.Change change) {
    ShopProfile old = of(shop);
    profiles.put(
        shop,
        new Stored.Profile(
            shop,
            new ShopProfile(
                requireNonNullElse(change.fields(), old.fields()),
                requireNonNullElse(change.isPublic(), old.isPublic()))));
  }

  void remove(ShopId shop) {
    profiles.remove(shop);
  }
}
