package dev.storekey.adapters.memory;

import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;

record MemoryShops(
    Table<ShopDomain, Shop> shops,
    Table<ShopDomain, Stored.KnownDomain> removed,
    MemoryShopProfiles profiles)
    implements Shops {

  @Override
  public synchronized Optional<Shop> put(Shop shop) {
    Shop existing = find(shop.domain()).orElse(shop);
    if (!existing.owner().equals(shop.owner())) {
      return Optional.empty();
    }
    shops.put(shop.domain(), shop.continuing(existing));
    removed.remove(shop.domain());
    return find(shop.domain());
  }

  @Override
  public synchronized boolean putIfNew(Shop shop) {
    return !wasEverRegistered(shop.domain()) && put(shop).isPresent();
  }

  @Override
  public synchronized boolean wasEverRegistered(ShopDomain domain) {
    return find(domain).isPresent() || removed.find(domain).isPresent();
  }

  @Override
  public synchronized boolean remove(Shop shop) {
    profiles.remove(shop.id());
    boolean found =
        shops.removeIf(
            stored -> stored.domain().equals(shop.domain()) && stored.id().equals(shop.id()));
    if (found) {
      restore(new Stored.KnownDomain(shop.domain(), shop.owner()));
    }
    return found;
  }

  @Override
  public Optional<Shop> find(ShopDomain domain) {
    return shops.find(domain);
  }

  @Override
  public Page<Shop> ownedBy(SystemAccountId owner, PageRequest page) {
    return page.cut(shops.where(shop -> shop.owner().equals(owner)), Shops::positionOf);
  }

  void restore(Stored.KnownDomain domain) {
    removed.put(domain.domain(), domain);
  }
}
