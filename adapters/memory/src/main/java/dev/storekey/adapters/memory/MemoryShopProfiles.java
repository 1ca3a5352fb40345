package dev.storekey.adapters.memory;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.shared.ShopId;
import java.util.HashMap;
import java.util.Map;

final class MemoryShopProfiles implements ShopProfiles {
  private final Map<ShopId, ShopProfile> profiles = new HashMap<>();

  @Override
  public synchronized ShopProfile of(ShopId shop) {
    return profiles.getOrDefault(shop, ShopProfile.BLANK);
  }

  @Override
  public synchronized void apply(ShopId shop, ShopProfile.Change change) {
    ShopProfile old = of(shop);
    profiles.put(
        shop,
        new ShopProfile(
            requireNonNullElse(change.fields(), old.fields()),
            requireNonNullElse(change.isPublic(), old.isPublic())));
  }
}
