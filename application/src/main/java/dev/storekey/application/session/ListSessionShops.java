package dev.storekey.application.session;

import dev.storekey.application.port.Shops;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;

/** The shops that a new session JWT covers today, for a client to offer a choice of. */
public final class ListSessionShops {
  private final Shops shops;

  public ListSessionShops(Shops shops) {
    this.shops = shops;
  }

  public List<ShopDomain> of(IssuedSession session) {
    SessionClaims claims = session.claims();
    return shops.ownedBy(claims.systemAccountId()).stream()
        .map(Shop::domain)
        .filter(claims.grant().shops()::contains)
        .toList();
  }
}
