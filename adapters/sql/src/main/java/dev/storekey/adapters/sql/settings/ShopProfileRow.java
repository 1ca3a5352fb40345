package dev.storekey.adapters.sql.settings;

import static java.util.stream.Collectors.joining;

import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.ShopProfile;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.util.List;

@MappedEntity("shop_profiles")
public record ShopProfileRow(@Id String shopId, String fields, int isPublic) {

  static String linesOf(List<Field> fields) {
    return fields.stream().map(field -> field.name() + "\t" + field.type()).collect(joining("\n"));
  }

  public ShopProfile toDomain() {
    return new ShopProfile(
        fields
            .lines()
            .map(line -> line.split("\t", 2))
            .map(parts -> new Field(parts[0], parts[1]))
            .toList(),
        isPublic != 0);
  }
}
