package dev.storekey.adapters.dynamodb.migration;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyUsage;
import dev.storekey.adapters.dynamodb.membership.MemberPointers;
import dev.storekey.adapters.dynamodb.membership.MembershipItems;
import dev.storekey.adapters.dynamodb.session.DynamoSessions;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TableSchema;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopDomain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;

/**
 * Adds what earlier releases' items lack, so that they can be found: pointers to members and
 * sessions, places in the index, and whose a removed shop or key had been.
 */
public final class Migration {

  private final Table table;

  public Migration(Table table) {
    this.table = table;
  }

  /**
   * Safe to repeat.
   *
   * @param progress is told how many items have been read so far
   */
  public void run(LongConsumer progress) {
    Set<String> shops = new HashSet<>();
    List<Item> profiles = new ArrayList<>();
    long read = 0;

    for (Iterator<Item> items = table.scan().iterator(); items.hasNext(); progress.accept(++read)) {
      Item item = items.next();
      repairOf(item).ifPresent(table::write);
      pointTo(item);
      if (Partition.STORE.has(item) && item.has(Key.SORT, "PROFILE")) {
        profiles.add(new Item(item.key().attributes()));
      }
    }
    // A second scan, so that the shop of each profile in the first has been written by now.
    table
        .scan()
        .filter(item -> Partition.SHOP.has(item) && item.has("shop_id"))
        .forEach(shop -> shops.add(shop.text("shop_id")));
    for (Item profile : profiles) {
      if (!shops.contains(Partition.STORE.idIn(profile))) {
        table.delete(profile.key());
      }
    }
  }

  private void pointTo(Item item) {
    if (Partition.SESSION.has(item)) {
      new DynamoSessions(table).pointTo(DynamoSessions.read(item));
    } else if (Partition.MEMBERSHIPS.has(item)) {
      MembershipState state = MembershipItems.read(item);
      Optional.ofNullable(state.member())
          .ifPresent(
              member -> new MemberPointers(table).add(member.account(), member.user(), state));
    } else {
      return;
    }
    if (item.has(TableSchema.LIST)) {
      table.write(Write.change("index", item.key()).remove(TableSchema.LIST, TableSchema.PLACE));
    }
  }

  private Optional<Write> repairOf(Item item) {
    if (item.has(TableSchema.LIST)) {
      return Optional.empty();
    }
    if (Partition.ACCOUNT.has(item)) {
      return Optional.of(
          Write.change("index", item.key())
              .listedIn(DynamoAccounts.ALL, Partition.ACCOUNT.idIn(item)));
    }
    if (Partition.LEGACY_USE.has(item)) {
      return Optional.of(DynamoLegacyUsage.listed(Write.change("index", item.key())));
    }
    if (Partition.SHOPS.has(item)) {
      return Optional.of(
          noteOwner(Key.of(new ShopDomain(item.text(Key.SORT))), Partition.SHOPS.idIn(item)));
    }
    if (Partition.AUDIT.has(item) && item.has("action", Action.LEGACY_KEY_REMOVED.code())) {
      return table
          .get(Key.of(new AccountId(Partition.AUDIT.idIn(item))))
          .map(
              account ->
                  noteOwner(
                      Key.of(new LegacyKeyId(item.text("target"))), account.text(Item.OWNER)));
    }
    return Optional.empty();
  }

  private static Write noteOwner(Key removed, String owner) {
    return Write.change("index", removed)
        .when("attribute_not_exists(#system_account_id) AND attribute_not_exists(#last_owner)")
        .set(Item.LAST_OWNER, owner);
  }
}
