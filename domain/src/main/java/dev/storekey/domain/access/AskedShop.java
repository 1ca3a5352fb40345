package dev.storekey.domain.access;

import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;

/**
 * A shop domain that a caller named, and who owns it. The owner is looked up by the server, never
 * taken from the caller.
 */
public sealed interface AskedShop {

  ShopDomain domain();

  /** Some account has registered the domain. {@link ShopSet} explains the generation. */
  record Registered(ShopDomain domain, ShopId id, SystemAccountId owner, int generation)
      implements AskedShop {}

  /** No account has the domain registered. */
  record Unregistered(ShopDomain domain) implements AskedShop {}
}
