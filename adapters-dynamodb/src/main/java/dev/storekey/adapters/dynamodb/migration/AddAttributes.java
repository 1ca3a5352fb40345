package dev.storekey.adapters.dynamodb.migration;

import dev.storekey.adapters.dynamodb.legacy.DynamoImportedKeys;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TableSchema;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Step 2. Adds the attributes that earlier releases left out. */
record AddAttributes(Table table, Accounts accounts) implements Migration.Step {
  @Override
  public void apply(Item item) {
    Write write = Write.change("migrate", item.key());
    if (Partition.SESSION.has(item) && item.has("generation") && !item.has("shops")) {
      table.write(write.set("shops", ShopSet.ALL.storedNames()));
    } else if (Partition.INVITE.has(item)) {
      table.write(
          write
              .setIfAbsent("shops", ShopSet.ALL.storedNames())
              .setIfAbsent("inviter_lapses", 0L)
              .setIfAbsent("created_at", Instant.EPOCH)
              .setIfAbsent("sign_ups", List.of()));
    } else if (Partition.SPENT_JOB.has(item) && !item.has("expires_at")) {
      table.write(
          write.set(
              "expires_at",
              Instant.ofEpochSecond(item.number(TableSchema.TTL)).minus(KeepFor.SPENT_JOBS)));
    } else if (Partition.LEGACY_KEY.has(item)) {
      // 0.1.0 could give a key to another account and leave the first one's id in it.
      table.write(
          write
              .setOrRemove(DynamoImportedKeys.ACCOUNT, accountOf(item))
              .remove("account_id_of", "import_id"));
    } else if (Partition.SHOPS.has(item)) {
      noteLastOwner(Key.of(new ShopDomain(item.text(Key.SORT))), Partition.SHOPS.idIn(item));
    } else if (Partition.AUDIT.has(item) && item.has("action", Action.LEGACY_KEY_REMOVED.code())) {
      accounts
          .find(new AccountId(Partition.AUDIT.idIn(item)))
          .ifPresent(
              account ->
                  noteLastOwner(
                      Key.of(new LegacyKeyId(item.text("target"))), account.systemId().value()));
    }
  }

  private @Nullable String accountOf(Item key) {
    return Optional.ofNullable(key.orNull(Item.OWNER, SystemAccountId::new))
        .flatMap(accounts::findBySystemId)
        .map(account -> account.id().value())
        .orElse(null);
  }

  /** So that what is left of a removed shop or key is erased with its account. */
  private void noteLastOwner(Key removed, String owner) {
    table.write(
        Write.change("migrate", removed)
            .when("attribute_not_exists(#system_account_id) AND attribute_not_exists(#last_owner)")
            .set(Item.LAST_OWNER, owner));
  }
}
