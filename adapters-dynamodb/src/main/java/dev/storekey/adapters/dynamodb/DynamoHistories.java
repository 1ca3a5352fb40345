package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.Histories;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;

record DynamoHistories(Table table) implements Histories {
  private static final int BATCH = 100;

  @Override
  public History of(Tenant tenant, ShopId shop, Target target) {
    String partition = Key.historyOf(tenant, shop, target);
    return new DynamoHistory(
        table, partition, new Key(Key.historiesOf(tenant.systemAccountId()), partition));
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
}
