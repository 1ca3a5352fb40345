package dev.storekey.adapters.dynamodb.settings;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.application.mapping.FieldReader;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.SettingsMappings;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import java.util.stream.Stream;

public record DynamoHistories(Table table) implements Histories {
  public static final Mapping<SettingsVersion> MAPPING =
      SettingsMappings.VERSION.storedAs(
          Layout.SAME
              .deriving("store_id", item -> partOfKey(item, 0))
              .deriving("theme_id", item -> Target.ofKey(partOfKey(item, 1)).theme())
              .deriving("system_account_id", item -> partOfKey(item, 2))
              .deriving("version", item -> Long.parseLong(item.text(Key.SORT)))
              .renaming("author", "author_id"));

  private static final int BATCH = 100;

  /** Few, since each may be 256 KiB. */
  private static final int VERSIONS = 8;

  @Override
  public History of(Tenant tenant, ShopId shop, Target target) {
    return new DynamoHistory(table, tenant, shop, target);
  }

  /** A shop's pointers are next to each other, since each begins with its id. */
  @Override
  public List<Target> themesOf(ShopPermit permit) {
    String ofShop = Key.startOfHistoriesOf(permit.shopId());
    return table
        .partition(Key.historiesOf(permit.tenant().systemAccountId()), ofShop, BATCH)
        .map(pointer -> pointer.text(Key.SORT))
        .takeWhile(history -> history.startsWith(ofShop))
        .map(history -> Target.ofKey(history.substring(ofShop.length()).split("#", 2)[0]))
        .filter(target -> !target.isLive())
        .toList();
  }

  /** Deletes the newest versions first, so that an interrupted reset leaves no gap in a history. */
  @Override
  public void reset(Permit permit) {
    for (Item pointer : table.partition(Key.historiesOf(permit.tenant().systemAccountId()))) {
      String partition = pointer.text(Key.SORT);
      List<Item> versions;
      do {
        versions = table.below(Key.numbered(partition, Long.MAX_VALUE), BATCH, Key.SORT);
        versions.forEach(version -> table.delete(new Key(partition, version.text(Key.SORT))));
      } while (!versions.isEmpty());
    }
  }

  @Override
  public Stream<SettingsVersion> all(Tenant tenant) {
    return Lazily.flatten(
        table.partition(Key.historiesOf(tenant.systemAccountId())).iterator(),
        pointer ->
            Lazily.<Item>batches(
                    last ->
                        table.above(
                            last == null ? Key.numbered(pointer.text(Key.SORT), 0) : last.key(),
                            VERSIONS))
                .map(MAPPING::read));
  }

  /** Neither a shop's id nor a target has a {@code #} in it. */
  private static String partOfKey(FieldReader item, int part) {
    return Partition.SETTINGS.idIn(item).split("#", 3)[part];
  }
}
