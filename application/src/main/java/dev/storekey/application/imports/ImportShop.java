package dev.storekey.application.imports;

import dev.storekey.application.account.ManageShops;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;

/** Imports a row's shop. */
public final class ImportShop implements ImportStep {

  private final ManageShops manage;
  private final OwnedShops shops;

  public ImportShop(ManageShops manage, OwnedShops shops) {
    this.manage = manage;
    this.shops = shops;
  }

  @Override
  public void check(Account account, ImportRow row) {
    if (Optional.ofNullable(row.shop())
        .filter(domain -> !wasRemoved(account, domain))
        .flatMap(shops::find)
        .filter(shop -> !shop.owner().equals(account.systemId()))
        .isPresent()) {
      throw ManageShops.taken();
    }
  }

  @Override
  public Optional<Result> apply(Operator operator, Account account, ImportRow row) {
    ShopDomain domain = row.shop();
    if (domain == null) {
      return Optional.empty();
    }
    if (shops.findOwned(account.systemId(), domain).isPresent()) {
      return Optional.of(new Result("shop", Outcome.PRESENT));
    }
    if (wasRemoved(account, domain)) {
      return Optional.of(new Result("shop", Outcome.REMOVED));
    }
    manage.put(operator, account.id(), domain, ManageShops.Order.NOTHING);
    return Optional.of(new Result("shop", Outcome.ADDED));
  }

  private static boolean wasRemoved(Account account, ShopDomain domain) {
    return account.removedShops().countOf(domain) > 0;
  }
}
