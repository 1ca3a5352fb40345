package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.ImportedKeys;
import dev.storekey.application.port.Saved;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

final class DynamoImportedKeys implements ImportedKeys {
  private static final String OWNER = "system_account_id";

  private final Table table;

  DynamoImportedKeys(Table table) {
    this.table = table;
  }

  @Override
  public Optional<Saved<ImportedKey>> put(ImportedKey imported) {
    LegacyKey key = imported.key();
    String importId = UUID.randomUUID().toString();
    Table.Outcome outcome =
        table.attempt(
            new Write("put", Key.of(key.id()))
                .when(
                    "attribute_not_exists(#system_account_id) OR #system_account_id = ?",
                    key.owner().value())
                .listedIn(listOf(key.owner()), key.id().value())
                .set(OWNER, key.owner().value())
                .set("key_id", key.id().value())
                .set("secret_hash", imported.hash().hex())
                .set("name", imported.name())
                .set("scope", key.scope().name())
                .setIfAbsent("imported_at", imported.importedAt())
                .setIfAbsent("import_id", importId));
    return outcome
        .item()
        .filter(any -> outcome.written())
        .map(item -> new Saved<>(read(item).orElse(imported), item.has("import_id", importId)));
  }

  /** Empties the item rather than deleting it, so that a retry can still find its mark. */
  @Override
  public boolean remove(SystemAccountId owner, LegacyKeyId id) {
    return table.write(
        new Write("remove", Key.of(id))
            .when("#system_account_id = ?", owner.value())
            .remove(
                OWNER,
                "secret_hash",
                "name",
                "scope",
                "imported_at",
                "import_id",
                TableSchema.LIST,
                TableSchema.PLACE));
  }

  @Override
  public Optional<ImportedKey> find(LegacyKeyId id) {
    return table.get(Key.of(id)).flatMap(DynamoImportedKeys::read);
  }

  @Override
  public List<ImportedKey> of(SystemAccountId owner) {
    return table.listed(listOf(owner)).stream().flatMap(item -> read(item).stream()).toList();
  }

  static LegacyKey keyIn(Item item) {
    return new LegacyKey(
        new LegacyKeyId(item.text("key_id")),
        new SystemAccountId(item.text(OWNER)),
        KeyScope.valueOf(item.text("scope")));
  }

  private static String listOf(SystemAccountId owner) {
    return "LEGACYKEYS#" + owner.value();
  }

  private static Optional<ImportedKey> read(Item item) {
    if (!item.has(OWNER)) {
      return Optional.empty();
    }
    return Optional.of(
        new ImportedKey(
            keyIn(item),
            new SecretHash(item.text("secret_hash")),
            item.text("name"),
            item.time("imported_at")));
  }
}
