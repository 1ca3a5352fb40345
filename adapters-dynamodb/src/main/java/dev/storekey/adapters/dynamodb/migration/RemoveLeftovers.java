package dev.storekey.adapters.dynamodb.migration;

import dev.storekey.adapters.dynamodb.account.DynamoShops;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopId;
import java.util.HashSet;
import java.util.Set;

/**
 * Step 4. Deletes 0.2.0's notes on its own repairs, its pointers to invites, and the profiles of
 * shops that were removed.
 */
final class RemoveLeftovers implements Migration.Step {
  private static final Key UPGRADED = new Key(Partition.STATE.key(), "UPGRADED");

  private final Table table;
  private final Set<ShopId> withProfiles = new HashSet<>();

  RemoveLeftovers(Table table) {
    this.table = table;
  }

  @Override
  public void apply(Item item) {
    Key key = item.key();
    if (key.equals(UPGRADED)
        || key.partition().startsWith("ORDERCHECK#")
        || key.partition().startsWith(Key.pointersOf("INVITES#"))) {
      table.delete(key);
    } else if (Partition.STORE.has(item) && item.has(Key.SORT, "PROFILE")) {
      withProfiles.add(new ShopId(Partition.STORE.idIn(item)));
    }
  }

  /**
   * The shops are read after the profiles, so the shop of each profile has been written by then.
   */
  @Override
  public void finish() {
    table
        .scan()
        .filter(Partition.SHOP::has)
        .flatMap(item -> DynamoShops.read(item).stream())
        .map(Shop::id)
        .forEach(withProfiles::remove);
    withProfiles.forEach(removed -> table.delete(Key.profileOf(removed)));
  }
}
