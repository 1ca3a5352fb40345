package dev.storekey.adapters.dynamodb.legacy;

import static dev.storekey.adapters.dynamodb.table.Item.OWNER;

import dev.storekey.adapters.dynamodb.table.IndexedList;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TableSchema;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;

public record DynamoImportedKeys(Table table, Accounts accounts) implements ImportedKeys {

  /** What is left in the item of a key that was removed. */
  public static final Mapping<Stored.RemovedKey> REMOVED =
      LegacyMappings.REMOVED_KEY.storedAs(
          Layout.SAME
              .deriving("key_id", Partition.LEGACY_KEY::idIn)
              .renaming("system_account_id", Item.LAST_OWNER));

  /** The owner's other id, which saves a round trip at a key's first use. */
  public static final String ACCOUNT = "account_id";

  @Override
  public Optional<Saved<ImportedKey>> put(ImportedKey imported) {
    LegacyKey key = imported.key();
    Optional<Account> owner = accounts.findBySystemId(key.owner());
    while (true) {
      // A repeated import keeps its first time, and with that its place in the list.
      Optional<ImportedKey> existing = find(key.id());
      if (existing.filter(stored -> !stored.key().owner().equals(key.owner())).isPresent()) {
        return Optional.empty();
      }
      ImportedKey next = existing.map(imported::continuing).orElse(imported);
      Write write =
          existing.isEmpty()
              ? new Write("import", Key.of(key.id()))
                  .when("attribute_not_exists(#system_account_id)")
              : new Write("put", Key.of(key.id()))
                  .when(
                      "#system_account_id = ? AND #imported_at = ?",
                      key.owner().value(),
                      next.importedAt());
      listOf(key.owner())
          .add(write, next)
          .storing(LegacyMappings.KEY, next)
          .setIfAbsent("scope", key.scope().name())
          .remove(Item.LAST_OWNER);
      owner.ifPresent(account -> write.set(ACCOUNT, account.id().value()));
      if (table.write(write)) {
        return Optional.of(new Saved<>(next, existing.isEmpty()));
      }
    }
  }

  @Override
  public boolean changeScope(LegacyKey seen, KeyScope scope) {
    return table.write(
        new Write("scope", Key.of(seen.id()))
            .when(
                "#system_account_id = ? AND #scope = ?", seen.owner().value(), seen.scope().name())
            .set("scope", scope.name()));
  }

  /**
   * Empties the item rather than deleting it, so that an SDK retry can still find the marker that
   * each {@link Write} leaves.
   */
  @Override
  public boolean remove(SystemAccountId owner, LegacyKeyId id) {
    return table.write(
        new Write("remove", Key.of(id))
            .when("#system_account_id = ?", owner.value())
            .set(Item.LAST_OWNER, owner.value())
            .remove(
                OWNER,
                ACCOUNT,
                "secret_hash",
                "name",
                "scope",
                "imported_at",
                TableSchema.LIST,
                TableSchema.PLACE));
  }

  @Override
  public Optional<ImportedKey> find(LegacyKeyId id) {
    return table.get(Key.of(id)).flatMap(DynamoImportedKeys::read);
  }

  @Override
  public boolean wasRemoved(LegacyKeyId id) {
    return table.get(Key.of(id)).filter(item -> !item.has(OWNER)).isPresent();
  }

  @Override
  public Page<ImportedKey> of(SystemAccountId owner, PageRequest page) {
    return listOf(owner).page(page);
  }

  public static Optional<AccountId> accountIn(Item item) {
    return Optional.ofNullable(item.orNull(ACCOUNT, AccountId::new));
  }

  public IndexedList<ImportedKey> listOf(SystemAccountId owner) {
    return new IndexedList<>(
        table,
        "LEGACYKEYS#" + owner.value(),
        "~",
        LegacyMappings.KEY::read,
        ImportedKeys::positionOf);
  }

  public static Optional<ImportedKey> read(Item item) {
    return item.has(OWNER) ? Optional.of(LegacyMappings.KEY.read(item)) : Optional.empty();
  }
}
