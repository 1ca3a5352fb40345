package dev.storekey.adapters.sql.account;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.List;
import java.util.Optional;

public record SqlShops(Sql sql, ShopRows rows) implements Shops {

  @Override
  public Optional<Shop> put(Shop shop) {
    return sql.write(
        () -> {
          rows.noteIfNew(shop.domain().value());
          int changed =
              rows.upsertIfOwn(
                  shop.domain().value(),
                  shop.id().value(),
                  shop.owner().value(),
                  shop.name(),
                  shop.generation());
          if (changed == 0) {
            return Optional.empty();
          }
          rows.noteOwner(shop.domain().value(), shop.owner().value());
          return find(shop.domain());
        });
  }

  @Override
  public boolean putIfNew(Shop shop) {
    return sql.write(() -> rows.noteIfNew(shop.domain().value()) > 0 && put(shop).isPresent());
  }

  @Override
  public boolean wasEverRegistered(ShopDomain domain) {
    return sql.read(() -> rows.countNoted(domain.value())) > 0;
  }

  @Override
  public boolean remove(Shop shop) {
    return sql.changesARow(
        () -> {
          rows.deleteProfile(shop.id().value());
          return rows.deleteByDomainAndShopId(shop.domain().value(), shop.id().value());
        });
  }

  @Override
  public Optional<Shop> find(ShopDomain domain) {
    return sql.read(ShopRow.BY_DOMAIN, domain.value());
  }

  @Override
  public Page<Shop> ownedBy(SystemAccountId owner, PageRequest page) {
    List<ShopRow> found =
        sql.read(() -> rows.page(owner.value(), page.afterKey(), page.fetchSize()));
    return page.cut(found.stream().map(ShopRow.MAPPING::fromRow).toList(), Shops::positionOf);
  }
}
