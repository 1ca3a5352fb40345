package dev.storekey.adapters.sql.settings;

import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.FieldReader;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.SettingsMappings;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Field;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.util.List;

/** {@code fields} has a line for each field: its name, a tab, and its type. */
@MappedEntity("shop_profiles")
public record ShopProfileRow(@Id String shopId, String fields, long isPublic) {
  public static final RowMapping<Stored.Profile, ShopProfileRow> MAPPING =
      new RowMapping<>(
          SettingsMappings.PROFILE.storedAs(
              Layout.SAME
                  .renaming("store_id", "shop_id")
                  .renaming("public", "is_public")
                  .deriving("field_names", row -> partOfEachLine(row, 0))
                  .deriving("field_types", row -> partOfEachLine(row, 1))),
          ShopProfileRow.class);

  static String linesOf(List<Field> fields) {
    return fields.stream().map(field -> field.name() + "\t" + field.type()).collect(joining("\n"));
  }

  private static List<String> partOfEachLine(FieldReader row, int part) {
    return row.text("fields").lines().map(line -> line.split("\t", 2)[part]).toList();
  }
}
