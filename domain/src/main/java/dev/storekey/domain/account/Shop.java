package dev.storekey.domain.account;

import dev.storekey.domain.access.AskedShop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;

/** One storefront. Its domain is unique across all accounts. */
public record Shop(ShopId id, ShopDomain domain, SystemAccountId owner, String name) {

  public Shop withId(ShopId existing) {
    return new Shop(existing, domain, owner, name);
  }

  public AskedShop asked() {
    return new AskedShop.Registered(domain, id, owner);
  }

  /** A domain that was asked about, given the shop that was found under it. */
  public static AskedShop asked(ShopDomain domain, Optional<Shop> found) {
    return found.map(shop -> shop.asked()).orElseGet(() -> new AskedShop.Unregistered(domain));
  }
}
