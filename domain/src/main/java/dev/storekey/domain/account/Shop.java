package dev.storekey.domain.account;

import dev.storekey.domain.access.AskedShop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Text;
import org.jspecify.annotations.Nullable;

/** One storefront. Its domain is unique across all accounts. */
public record Shop(ShopId id, ShopDomain domain, SystemAccountId owner, String name) {

  /** A shop that goes by its domain unless it is given a name. */
  public static Shop named(
      ShopId id, ShopDomain domain, SystemAccountId owner, @Nullable String name) {
    return new Shop(id, domain, owner, name == null ? domain.value() : Text.name("name", name));
  }

  public Shop withId(ShopId existing) {
    return new Shop(existing, domain, owner, name);
  }

  public AskedShop asked() {
    return new AskedShop.Registered(domain, id, owner);
  }
}
