package dev.storekey.adapters.dynamodb.publishing;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TableSchema;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.SettingsMappings;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.shared.ShopId;
import java.util.List;
import java.util.Optional;

public record DynamoShopifyLinks(Table table) implements ShopifyLinks {
  public static final Mapping<ShopifyLink> MAPPING =
      SettingsMappings.SHOPIFY_LINK.storedAs(
          Layout.SAME.deriving("store_id", Partition.STORE::idIn));

  private static final String ALL = "SHOPIFY";

  @Override
  public void put(ShopifyLink link) {
    table.write(write("put", link));
  }

  @Override
  public boolean advanceTo(ShopifyLink next) {
    return table.write(
        write("advance", next)
            .when("#link_id = ? AND #revision = ?", next.id(), next.revision() - 1));
  }

  @Override
  public boolean remove(ShopId shop) {
    return table.write(
        new Write("remove", Key.shopifyLinkOf(shop))
            .when("attribute_exists(#link_id)")
            .remove(
                "link_id", "access_token", "refresh_token", TableSchema.LIST, TableSchema.PLACE));
  }

  @Override
  public Optional<ShopifyLink> find(ShopId shop) {
    return table
        .get(Key.shopifyLinkOf(shop))
        .filter(item -> item.has("link_id"))
        .map(MAPPING::read);
  }

  @Override
  public List<ShopId> all() {
    return table.index().all(ALL).stream()
        .map(item -> new ShopId(item.text(TableSchema.PLACE)))
        .toList();
  }

  private static Write write(String kind, ShopifyLink link) {
    return new Write(kind, Key.shopifyLinkOf(link.shop()))
        .listedIn(ALL, link.shop().value())
        .storing(MAPPING, link);
  }
}
