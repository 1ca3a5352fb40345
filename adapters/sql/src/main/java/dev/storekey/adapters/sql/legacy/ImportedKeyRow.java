package dev.storekey.adapters.sql.legacy;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.SystemAccountId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

@MappedEntity("legacy_keys")
public record ImportedKeyRow(
    @Id String keyId,
    String secretHash,
    String systemAccountId,
    String name,
    String scope,
    long importedAt) {

  public static final PointRead<ImportedKeyRow> BY_ID =
      new PointRead<>(
          "key_id, secret_hash, system_account_id, name, scope, imported_at",
          "legacy_keys WHERE key_id = ?",
          in ->
              new ImportedKeyRow(
                  in.text(), in.text(), in.text(), in.text(), in.text(), in.number()));

  public ImportedKey toDomain() {
    LegacyKey key =
        new LegacyKey(
            new LegacyKeyId(keyId), new SystemAccountId(systemAccountId), KeyScope.valueOf(scope));
    return new ImportedKey(key, new SecretHash(secretHash), name, Instant.ofEpochMilli(importedAt));
  }
}
