package dev.storekey.application.imports;

import static java.util.Objects.requireNonNull;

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
  public Optional<Result> plan(Account account, ImportRow row) {
    return Optional.ofNullable(row.shop())
        .map(domain -> new Result("shop", outcomeOf(account, domain)));
  }

  @Override
  public Result apply(Operator operator, Account account, ImportRow row, Result plan) {
    if (plan.adds()) {
      manage.put(operator, account.id(), requireNonNull(row.shop()), ManageShops.Order.NOTHING);
    }
    return plan;
  }

  private Outcome outcomeOf(Account account, ShopDomain domain) {
    if (shops.findOwned(account.systemId(), domain).isPresent()) {
      return Outcome.PRESENT;
    }
    if (account.removedShops().countOf(domain) > 0) {
      return Outcome.REMOVED;
    }
    if (shops.find(domain).isPresent()) {
      throw ManageShops.taken();
    }
    return Outcome.ADDED;
  }
}
