package dev.storekey.application.settings;

import dev.storekey.application.port.settings.Histories;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Target;

/** Gives a shop's history only to a caller who has a permit for the shop. */
final class PermittedHistories {
  private PermittedHistories() {}

  static Histories.History of(Histories histories, ShopPermit permit, Target target) {
    return histories.of(permit.tenant(), permit.shopId(), target);
  }
}
