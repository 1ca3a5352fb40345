package dev.storekey.adapters.sql.account;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("shops")
public record ShopRow(
    @Id String domain, String shopId, String systemAccountId, String name, long generation) {

  public static final PointRead<ShopRow> BY_DOMAIN =
      new PointRead<>(
          "domain, shop_id, system_account_id, name, generation",
          "shops WHERE domain = ?",
          in -> new ShopRow(in.text(), in.text(), in.text(), in.text(), in.number()));

  public Shop toDomain() {
    return new Shop(
        new ShopId(shopId),
        new ShopDomain(domain),
        new SystemAccountId(systemAccountId),
        name,
        (int) generation);
  }
}
