package dev.storekey.adapters.sql.settings;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.shared.ShopId;
import java.util.Optional;

public record SqlShopProfiles(Sql sql, ShopProfileRows rows) implements ShopProfiles {

  @Override
  public ShopProfile of(ShopId shop) {
    return sql.read(() -> rows.findById(shop.value()))
        .map(row -> ShopProfileRow.MAPPING.fromRow(row).profile())
        .orElse(ShopProfile.BLANK);
  }

  @Override
  public void apply(ShopId shop, ShopProfile.Change change) {
    String fields = Optional.ofNullable(change.fields()).map(ShopProfileRow::linesOf).orElse(null);
    Integer isPublic =
        Optional.ofNullable(change.isPublic()).map(flag -> flag ? 1 : 0).orElse(null);
    sql.write(() -> rows.upsert(shop.value(), fields, isPublic));
  }
}
