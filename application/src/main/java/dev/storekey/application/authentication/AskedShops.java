package dev.storekey.application.authentication;

import dev.storekey.application.port.store.Fact;
import dev.storekey.domain.access.AskedShop;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;

/** Reads the shop that a request asks about. */
final class AskedShops {
  private AskedShops() {}

  /** Text that is no domain is left to be refused later, once the caller is known. */
  static void expect(String named, Reads reads) {
    reads.expect(
        () ->
            ShopDomain.tryParse(named)
                .<List<Fact<?>>>map(domain -> List.of(new Fact.OfShop(domain)))
                .orElse(List.of()));
  }

  static AskedShop lookUp(ShopDomain domain, Reads reads) {
    return Shop.asked(domain, reads.get(new Fact.OfShop(domain)));
  }
}
