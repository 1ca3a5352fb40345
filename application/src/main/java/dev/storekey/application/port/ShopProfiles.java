package dev.storekey.application.port;

import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.shared.ShopId;

/** The shops' profiles. They hang on a shop's id, so a domain that changes hands leaves its own. */
public interface ShopProfiles {

  /** {@link ShopProfile#BLANK} until one is set. */
  ShopProfile of(ShopId shop);

  void apply(ShopId shop, ShopProfile.Change change);
}
