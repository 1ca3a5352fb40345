package dev.storekey.adapters.memory;

import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

final class MemoryShops implements Shops {
  private final Map<ShopDomain, Shop> shops = new TreeMap<>();
  private final Set<ShopDomain> known = new HashSet<>();

  @Override
  public synchronized Optional<Shop> put(Shop shop) {
    Shop existing = shops.getOrDefault(shop.domain(), shop);
    if (!existing.owner().equals(shop.owner())) {
      return Optional.empty();
    }
    shops.put(shop.domain(), shop.continuing(existing));
    known.add(shop.domain());
    return find(shop.domain());
  }

  @Override
  public synchronized boolean putIfNew(Shop shop) {
    return !wasEverRegistered(shop.domain()) && put(shop).isPresent();
  }

  @Override
  public synchronized boolean wasEverRegistered(ShopDomain domain) {
    return known.contains(domain);
  }

  @Override
  public synchronized boolean remove(Shop shop) {
    return shops
        .values()
        .removeIf(stored -> stored.domain().equals(shop.domain()) && stored.id().equals(shop.id()));
  }

  @Override
  public synchronized Optional<Shop> find(ShopDomain domain) {
    return Optional.ofNullable(shops.get(domain));
  }

  @Override
  public synchronized Page<Shop> ownedBy(SystemAccountId owner, PageRequest page) {
    return page.cut(ownedBy(owner), Shops::positionOf);
  }

  private List<Shop> ownedBy(SystemAccountId owner) {
    return shops.values().stream().filter(shop -> shop.owner().equals(owner)).toList();
  }

  synchronized void erase(Account account) {
    ownedBy(account.systemId()).stream()
        .map(Shop::domain)
        .forEach(
            domain -> {
              shops.remove(domain);
              known.remove(domain);
            });
  }
}
