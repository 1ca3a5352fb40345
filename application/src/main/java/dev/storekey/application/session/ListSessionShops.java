package dev.storekey.application.session;

import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;

/** Lists the shops that a new session JWT currently covers, so that a client can offer a choice. */
public final class ListSessionShops {
  private final OwnedShops shops;

  public ListSessionShops(OwnedShops shops) {
    this.shops = shops;
  }

  public List<ShopDomain> of(IssuedSession session) {
    SessionClaims claims = session.claims();
    return shops.ownedBy(claims.systemAccountId()).stream()
        .filter(shop -> claims.grant().shops().contains(shop.asked()))
        .map(Shop::domain)
        .toList();
  }
}
