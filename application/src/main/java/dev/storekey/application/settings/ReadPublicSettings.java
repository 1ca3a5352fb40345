package dev.storekey.application.settings;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.Tenant;

/** Gives anyone the live settings of a shop that is marked public. */
public final class ReadPublicSettings {
  private final Accounts accounts;
  private final Shops shops;
  private final ShopProfiles profiles;
  private final Histories histories;
  private final Defaults defaults;

  public ReadPublicSettings(
      Accounts accounts,
      Shops shops,
      ShopProfiles profiles,
      Histories histories,
      Defaults defaults) {
    this.accounts = accounts;
    this.shops = shops;
    this.profiles = profiles;
    this.histories = histories;
    this.defaults = defaults;
  }

  public Snapshot of(ShopDomain domain) {
    Shop shop =
        shops
            .find(domain)
            .filter(found -> profiles.of(found.id()).isPublic())
            .orElseThrow(ReadPublicSettings::noSuchShop);
    Tenant tenant =
        accounts
            .findBySystemId(shop.owner())
            .filter(account -> !account.isDeleting())
            .orElseThrow(ReadPublicSettings::noSuchShop)
            .tenant();
    return defaults.fill(histories.of(tenant, shop.id(), Target.LIVE).head());
  }

  private static Refusal noSuchShop() {
    return Reason.NOT_FOUND.because("There is no public shop with that domain.");
  }
}
