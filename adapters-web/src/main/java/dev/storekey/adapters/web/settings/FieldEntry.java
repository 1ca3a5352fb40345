package dev.storekey.adapters.web.settings;

import dev.storekey.domain.account.Field;
import io.micronaut.serde.annotation.Serdeable;

/** A field of a shop's search index. */
@Serdeable
public record FieldEntry(String name, String type) {

  public static FieldEntry of(Field field) {
    return new FieldEntry(field.name(), field.type());
  }

  public Field toDomain() {
    return new Field(name, type);
  }
}
