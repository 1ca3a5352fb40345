package dev.storekey.application.port.account;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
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

  /** A page of an account's shops, in the order of {@link #positionOf}. */
  Page<Shop> ownedBy(SystemAccountId owner, PageRequest page);

  static Position positionOf(Shop shop) {
    return Position.alphabetical(shop.domain().value());
  }
}
