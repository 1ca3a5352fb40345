package dev.storekey.domain.account;

import dev.storekey.domain.access.AskedShop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;

/** One storefront. Its domain is unique across all accounts. */
public record Shop(ShopId id, ShopDomain domain, SystemAccountId owner, String name) {

  public Shop withId(ShopId existing) {
    return new Shop(existing, domain, owner, name);
  }

  public AskedShop asked() {
    return new AskedShop.Registered(domain, id, owner);
  }
}
