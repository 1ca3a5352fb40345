package dev.storekey.domain.account;

import dev.storekey.domain.access.AskedShop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;

/**
 * One storefront. Its domain is unique across all accounts.
 *
 * @param generation how many times its account had removed the domain when it was registered
 */
public record Shop(
    ShopId id, ShopDomain domain, SystemAccountId owner, String name, int generation) {

  /** This shop as an update of {@code existing}, which keeps its identity. */
  public Shop continuing(Shop existing) {
    return new Shop(existing.id, domain, owner, name, existing.generation);
  }

  public AskedShop.Registered asked() {
    return new AskedShop.Registered(domain, id, owner, generation);
  }

  /** A domain that was asked about, given the shop that was found under it. */
  public static AskedShop asked(ShopDomain domain, Optional<Shop> found) {
    return found
        .<AskedShop>map(shop -> shop.asked())
        .orElseGet(() -> new AskedShop.Unregistered(domain));
  }
}
