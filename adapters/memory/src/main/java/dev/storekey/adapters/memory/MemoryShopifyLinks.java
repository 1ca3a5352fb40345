package dev.storekey.adapters.memory;

import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.shared.ShopId;
import java.util.List;
import java.util.Optional;

record MemoryShopifyLinks(Table<ShopId, ShopifyLink> links) implements ShopifyLinks {

  @Override
  public void put(ShopifyLink link) {
    links.put(link.shop(), link);
  }

  @Override
  public boolean advanceTo(ShopifyLink next) {
    return links.updateIf(
        next.shop(),
        stored -> stored.id().equals(next.id()) && stored.revision() == next.revision() - 1,
        any -> next);
  }

  @Override
  public boolean remove(ShopId shop) {
    return links.removeIf(link -> link.shop().equals(shop));
  }

  @Override
  public Optional<ShopifyLink> find(ShopId shop) {
    return links.find(shop);
  }

  @Override
  public List<ShopId> all() {
    return links.all().stream().map(ShopifyLink::shop).toList();
  }
}
