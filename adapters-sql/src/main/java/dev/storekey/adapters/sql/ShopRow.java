package dev.storekey.adapters.sql;

import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("shops")
record ShopRow(@Id String domain, String shopId, String systemAccountId, String name) {

  Shop toDomain() {
    return new Shop(
        new ShopId(shopId), new ShopDomain(domain), new SystemAccountId(systemAccountId), name);
  }
}
