package dev.storekey.adapters.sql.publishing;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.shared.ShopId;
import java.util.List;
import java.util.Optional;

public record SqlShopifyLinks(Sql sql, ShopifyLinkRows rows) implements ShopifyLinks {

  @Override
  public void put(ShopifyLink link) {
    sql.write(
        () -> {
          rows.upsert(ShopifyLinkRow.MAPPING.toRow(link));
          return link;
        });
  }

  @Override
  public boolean advanceTo(ShopifyLink next) {
    return new PlainSql(sql)
        .advance("shopify_links", ShopifyLinkRow.MAPPING.mapping(), next, "shop_id", "link_id");
  }

  @Override
  public boolean remove(ShopId shop) {
    return sql.changesARow(() -> rows.deleteByShopId(shop.value()));
  }

  @Override
  public Optional<ShopifyLink> find(ShopId shop) {
    return sql.read(() -> rows.findById(shop.value())).map(ShopifyLinkRow.MAPPING::fromRow);
  }

  @Override
  public List<ShopId> all() {
    return sql.read(rows::findShopId).stream().map(ShopId::new).toList();
  }
}
