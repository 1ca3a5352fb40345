package dev.storekey.domain.access;

import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;

/** A shop that a caller named, with what the server knows of it. The caller asserts nothing. */
public sealed interface AskedShop {

  ShopDomain domain();

  /** Some account has registered the domain. */
  record Registered(ShopDomain domain, ShopId id, SystemAccountId owner) implements AskedShop {}

  /** Nobody has. */
  record Unregistered(ShopDomain domain) implements AskedShop {}
}
