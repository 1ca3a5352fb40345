package dev.storekey.adapters.sql.legacy;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.domain.legacy.ImportedKey;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("legacy_keys")
public record ImportedKeyRow(
    @Id String keyId,
    String secretHash,
    String systemAccountId,
    String name,
    String scope,
    long importedAt) {
  public static final RowMapping<ImportedKey, ImportedKeyRow> MAPPING =
      new RowMapping<>(LegacyMappings.KEY, ImportedKeyRow.class);

  public static final PointRead<ImportedKey> BY_ID = MAPPING.where("key_id = ?");
}
