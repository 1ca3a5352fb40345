package dev.storekey.domain.access;

import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;

/** A {@link Permit} for one shop. */
public final class ShopPermit extends Permit {
  private final ShopId shopId;
  private final ShopDomain domain;

  ShopPermit(Actor actor, ShopId shopId, ShopDomain domain) {
    super(actor);
    this.shopId = shopId;
    this.domain = domain;
  }

  public ShopId shopId() {
    return shopId;
  }

  public ShopDomain domain() {
    return domain;
  }
}
