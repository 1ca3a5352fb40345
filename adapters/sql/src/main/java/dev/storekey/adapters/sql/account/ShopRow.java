package dev.storekey.adapters.sql.account;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.AccountMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.domain.account.Shop;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("shops")
public record ShopRow(
    @Id String domain, String shopId, String systemAccountId, String name, long generation) {
  public static final RowMapping<Shop, ShopRow> MAPPING =
      new RowMapping<>(
          AccountMappings.SHOP.storedAs(Layout.SAME.renaming("store_id", "shop_id")),
          ShopRow.class);

  public static final PointRead<Shop> BY_DOMAIN = MAPPING.where("domain = ?");
}
