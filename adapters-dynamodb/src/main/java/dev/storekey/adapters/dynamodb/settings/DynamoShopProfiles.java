package dev.storekey.adapters.dynamodb.settings;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.SettingsMappings;
import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.shared.ShopId;
import java.util.List;
import java.util.Optional;

public record DynamoShopProfiles(Table table) implements ShopProfiles {
  public static final Mapping<Stored.Profile> MAPPING =
      SettingsMappings.PROFILE.storedAs(
          Layout.SAME
              .deriving("store_id", Partition.STORE::idIn)
              .omitting("field_names", List.of())
              .omitting("field_types", List.of())
              .omitting("public", false));

  @Override
  public ShopProfile of(ShopId shop) {
    return table
        .get(Key.profileOf(shop))
        .map(item -> MAPPING.read(item).profile())
        .orElse(ShopProfile.BLANK);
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
            .set("public", change.isPublic()));
  }
}
