package dev.storekey.application.port;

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

/** The shops of all accounts, by domain. */
public interface Shops {

  /**
   * Registers the domain. If the same account has it already, updates the shop as {@link
   * Shop#continuing} does.
   *
   * @return the shop as stored; empty if another account has the domain
   */
  Optional<Shop> put(Shop shop);

  /** Frees the shop's domain; false if that is no longer this shop's. */
  boolean remove(Shop shop);

  /** Registers the shop only if its domain has never been registered; false otherwise. */
  boolean putIfNew(Shop shop);

  /** Whether the domain is registered to any account, or ever was. */
  boolean wasEverRegistered(ShopDomain domain);

  Optional<Shop> find(ShopDomain domain);

  /** All of an account's shops, in order of domain. */
  List<Shop> ownedBy(SystemAccountId owner);

  /** A page of an account's shops, in the order of {@link #positionOf}. */
  default Page<Shop> ownedBy(SystemAccountId owner, PageRequest page) {
    return page.cut(ownedBy(owner), Shops::positionOf);
  }

  /**
   * The account's shop, or a {@code not_found} refusal. Use it only where the caller may learn
   * whether the shop exists.
   */
  default Shop get(Account owner, ShopDomain domain) {
    return findOwned(owner.systemId(), domain)
        .orElseThrow(
            () -> Reason.NOT_FOUND.because("The account has no such shop. Register it first."));
  }

  /** Looks up who owns the domain, so that an actor's access to the shop can be checked. */
  default AskedShop lookUp(ShopDomain domain) {
    return Shop.asked(domain, find(domain));
  }

  /** The shops of the actor's account that their grant covers. */
  default List<Shop> coveredBy(Permit permit) {
    ShopSet covered = permit.actor().grant().shops();
    return ownedBy(permit.tenant().systemAccountId()).stream()
        .filter(shop -> covered.contains(shop.asked()))
        .toList();
  }

  /** A page of the shops of the actor's account that their grant covers. */
  default Page<Shop> coveredBy(Permit permit, PageRequest page) {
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
  default Optional<Shop> findOwned(SystemAccountId owner, ShopDomain domain) {
    return find(domain).filter(shop -> shop.owner().equals(owner));
  }

  /** The account's present shops among those that a request names. Any other domain is left out. */
  default ShopSet ownedAmong(SystemAccountId owner, ShopSet named) {
    return named instanceof ShopSet.Listed listed
        ? ShopSet.of(
            listed.domains().stream()
                .flatMap(domain -> findOwned(owner, domain).stream())
                .map(shop -> shop.asked())
                .toList())
        : named;
  }

  static Position positionOf(Shop shop) {
    return Position.alphabetical(shop.domain().value());
  }
}
