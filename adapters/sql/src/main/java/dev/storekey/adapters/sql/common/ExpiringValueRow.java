package dev.storekey.adapters.sql.common;

import dev.storekey.application.mapping.CommonMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.store.Stored;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("expiring_values")
public record ExpiringValueRow(@Id String name, String content, long expiresAt) {
  public static final Mapping<Stored.ExpiringValue> MAPPING =
      CommonMappings.EXPIRING_VALUE.storedAs(
          Layout.SAME.renaming("key", "name").renaming("value", "content"));
}
