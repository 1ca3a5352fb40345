package dev.storekey.application.port.settings;

import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.shared.ShopId;

/**
 * The shops' profiles. They are stored by shop id, so a domain that moves to another account does
 * not take its profile with it.
 */
public interface ShopProfiles {

  /** {@link ShopProfile#BLANK} until one is set. */
  ShopProfile of(ShopId shop);

  void apply(ShopId shop, ShopProfile.Change change);
}
