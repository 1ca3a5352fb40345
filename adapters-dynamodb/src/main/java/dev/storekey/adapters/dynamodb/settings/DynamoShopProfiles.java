package dev.storekey.adapters.dynamodb.settings;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.shared.ShopId;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

public final class DynamoShopProfiles implements ShopProfiles {
  private final Table table;

  public DynamoShopProfiles(Table table) {
    this.table = table;
  }

  @Override
  public ShopProfile of(ShopId shop) {
    return table.get(Key.profileOf(shop)).map(DynamoShopProfiles::read).orElse(ShopProfile.BLANK);
  }

  @Override
  public void apply(ShopId shop, ShopProfile.Change change) {
    Optional<List<Field>> fields = Optional.ofNullable(change.fields());
    table.write(
        new Write("put", Key.profileOf(shop))
            .set(
                "field_names",
                fields.map(all -> all.stream().map(Field::name).toList()).orElse(null))
            .set(
                "field_types",
                fields.map(all -> all.stream().map(Field::type).toList()).orElse(null))
            .set(
                "public",
                Optional.ofNullable(change.isPublic()).map(String::valueOf).orElse(null)));
  }

  public static ShopProfile read(Item item) {
    List<String> names = item.has("field_names") ? item.texts("field_names") : List.of();
    List<String> types = names.isEmpty() ? List.of() : item.texts("field_types");
    return new ShopProfile(
        IntStream.range(0, names.size())
            .mapToObj(i -> new Field(names.get(i), types.get(i)))
            .toList(),
        item.has("public", "true"));
  }
}
