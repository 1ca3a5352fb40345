package dev.storekey.adapters.sql.legacy;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.legacy.LegacyUse;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.util.Map;

@MappedEntity("legacy_uses")
public record LegacyUseRow(
    @Id String keyId,
    String systemAccountId,
    String utcDate,
    String scope,
    long lastUsedAt,
    long requests,
    long denied,
    long mismatches,
    String scopes,
    String shops) {
  public static final RowMapping<Stored.KeyUse, LegacyUseRow> MAPPING =
      new RowMapping<>(LegacyMappings.USE, LegacyUseRow.class);

  static LegacyUseRow of(LegacyUse use) {
    return MAPPING.toRow(new Stored.KeyUse(use), Map.of("utc_date", use.day().toString()));
  }

  LegacyUse toDomain() {
    return MAPPING.fromRow(this).use();
  }
}
