package dev.storekey.application.workspace;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Shops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;

/** Finds which of a person's other workspaces has a shop, so that they can switch to it. */
public final class FindWorkspaceOfShop {
  private final Shops shops;
  private final Accounts accounts;
  private final Memberships memberships;

  public FindWorkspaceOfShop(Shops shops, Accounts accounts, Memberships memberships) {
    this.shops = shops;
    this.accounts = accounts;
    this.memberships = memberships;
  }

  /** Empty unless they could switch there and open the shop, so it tells them nothing new. */
  public Optional<Account> other(Actor actor, ShopDomain shop) {
    if (!(actor instanceof SessionActor session) || actor instanceof StoreActor) {
      return Optional.empty();
    }
    return shops
        .find(shop)
        .flatMap(
            found ->
                accounts
                    .findBySystemId(found.owner())
                    .filter(
                        account ->
                            !account.id().equals(actor.tenant().accountId())
                                && account.admits(session.login().user())
                                && memberships
                                    .find(account.id(), session.login().user())
                                    .filter(
                                        member ->
                                            member.isActive()
                                                && member.shops().contains(found.asked()))
                                    .isPresent()));
  }
}
