package dev.storekey.application.tenant;

import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.access.AskedShop;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.List;
import java.util.Optional;

/** Finds the shops that an account owns, and those of them that a caller may see. */
public final class OwnedShops {
  private final Shops shops;

  public OwnedShops(Shops shops) {
    this.shops = shops;
  }

  public Optional<Shop> find(ShopDomain domain) {
    return shops.find(domain);
  }

  public Page<Shop> ownedBy(SystemAccountId owner, PageRequest page) {
    return shops.ownedBy(owner, page);
  }

  /** All of an account's shops, in order of domain. */
  public List<Shop> ownedBy(SystemAccountId owner) {
    return Page.all(page -> ownedBy(owner, page));
  }

  /**
   * The account's shop, or a {@code not_found} refusal. Use it only where the caller may learn
   * whether the shop exists.
   */
  public Shop get(Account owner, ShopDomain domain) {
    return findOwned(owner.systemId(), domain)
        .orElseThrow(
            () -> Reason.NOT_FOUND.because("The account has no such shop. Register it first."));
  }

  /** Looks up who owns the domain, so that an actor's access to the shop can be checked. */
  public AskedShop lookUp(ShopDomain domain) {
    return Shop.asked(domain, find(domain));
  }

  /** A page of the shops of the actor's account that their grant covers. */
  public Page<Shop> coveredBy(Permit permit, PageRequest page) {
    SystemAccountId owner = permit.tenant().systemAccountId();
    if (!(permit.actor().grant().shops() instanceof ShopSet.Listed listed)) {
      return ownedBy(owner, page);
    }
    List<Shop> next =
        listed.names().stream()
            .filter(domain -> page.includes(Position.alphabetical(domain)))
            .flatMap(domain -> findOwned(owner, new ShopDomain(domain)).stream())
            .filter(shop -> listed.contains(shop.asked()))
            .limit(page.fetchSize())
            .toList();
    return page.cut(next, Shops::positionOf);
  }

  /** The shop with this domain; empty if there is none, or it is another account's. */
  public Optional<Shop> findOwned(SystemAccountId owner, ShopDomain domain) {
    return find(domain).filter(shop -> shop.owner().equals(owner));
  }

  /** The account's present shops among those that a request names. Any other domain is left out. */
  public ShopSet ownedAmong(SystemAccountId owner, ShopSet named) {
    return named instanceof ShopSet.Listed listed
        ? ShopSet.of(
            listed.domains().stream()
                .flatMap(domain -> findOwned(owner, domain).stream())
                .map(shop -> shop.asked())
                .toList())
        : named;
  }
}
