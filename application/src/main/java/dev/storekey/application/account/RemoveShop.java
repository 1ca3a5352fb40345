package dev.storekey.application.account;

import dev.storekey.application.port.Invites;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.ServiceAccounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopDomain;

/**
 * Removes a shop, takes it out of every limit that names it, and withdraws the invites that do. So
 * a limit whose shops have all gone means none, and a later shop with the same domain is not given
 * to anybody unasked.
 */
public final class RemoveShop {
  private final ManageShops shops;
  private final Memberships memberships;
  private final ServiceAccounts services;
  private final Invites invites;

  public RemoveShop(
      ManageShops shops, Memberships memberships, ServiceAccounts services, Invites invites) {
    this.invites = invites;
    this.shops = shops;
    this.memberships = memberships;
    this.services = services;
  }

  /** A repeat is no error, and finishes a removal that stopped half-way. */
  public void remove(Operator operator, AccountId account, ShopDomain domain) {
    shops.remove(operator, account, domain);
    memberships.dropShop(account, domain);
    Page.<ServiceAccount>stream(page -> services.of(account, page))
        .forEach(service -> drop(service, domain));
    if (invites.keepsAssignments()) {
      Page.<Invite>stream(page -> invites.ofAccount(account, page))
          .filter(
              invite ->
                  invite.terms().shops() instanceof ShopSet.Listed listed
                      && listed.contains(domain))
          .forEach(invite -> invites.withdraw(invite.id()));
    }
  }

  private void drop(ServiceAccount service, ShopDomain domain) {
    ShopSet left = ShopSet.without(service.shops(), domain);
    if (!left.equals(service.shops()) && !services.advanceTo(service.changed(null, null, left))) {
      services.find(service.account(), service.id()).ifPresent(changed -> drop(changed, domain));
    }
  }
}
