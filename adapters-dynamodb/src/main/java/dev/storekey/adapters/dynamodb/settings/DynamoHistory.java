package dev.storekey.adapters.dynamodb.settings;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import java.util.Optional;

/** The history of one record: a partition with an item for each version. */
record DynamoHistory(Table table, Tenant tenant, ShopId shop, Target target)
    implements Histories.History {
  /** A projection cannot say "all but the settings", which may be 256 KiB. */
  private static final String ALL_BUT_SETTINGS =
      "PK SK event author_id author_display change_source created_at "
          + "before_last_deploy start_live_version start_theme_version staged_version "
          + "request_id requested_by requested_by_display";

  @Override
  public Optional<Revision> head() {
    return table.below(keyOf(Long.MAX_VALUE), 1).stream().findFirst().map(DynamoHistory::read);
  }

  @Override
  public Optional<Revision> find(long number) {
    return table.get(keyOf(number)).map(DynamoHistory::read);
  }

  @Override
  public boolean append(Revision revision) {
    Key key = keyOf(revision.version().number());
    if (revision.version().number() == 1) {
      // The pointer is first, so that a reset can find every history.
      table.write(
          new Write("put", new Key(Key.historiesOf(tenant.systemAccountId()), key.partition())));
    }
    return table.write(
        Write.create(key)
            .storing(
                DynamoHistories.MAPPING,
                new SettingsVersion(tenant.systemAccountId(), shop, target, revision)));
  }

  @Override
  public List<Version> before(long number, int count) {
    return table.below(keyOf(number), count, ALL_BUT_SETTINGS.split(" ", -1)).stream()
        .map(item -> read(item).version())
        .toList();
  }

  private Key keyOf(long number) {
    return Key.numbered(Key.historyOf(tenant, shop, target), number);
  }

  private static Revision read(Item item) {
    return DynamoHistories.MAPPING.read(item).revision();
  }
}
