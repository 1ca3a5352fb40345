package dev.storekey.adapters.dynamodb.common;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.CommonMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.common.Lookups;
import dev.storekey.domain.shared.AccountId;
import java.util.List;

/** An account's entries share a partition, in which those of one key are next to each other. */
public record DynamoLookups(Table table) implements Lookups {
  public static final Mapping<Entry> MAPPING =
      CommonMappings.LOOKUP.storedAs(
          Layout.SAME
              .deriving("account_id", Partition.LOOKUPS::idIn)
              .deriving("key", item -> item.text(Key.SORT).split("#", 2)[0])
              .deriving("id", item -> item.text(Key.SORT).split("#", 2)[1]));

  private static final int BATCH = 5;

  @Override
  public void add(Entry entry) {
    table.write(new Write("put", Key.of(entry)));
  }

  @Override
  public void remove(Entry entry) {
    table.delete(Key.of(entry));
  }

  @Override
  public List<String> find(AccountId account, String key) {
    Key start = Key.of(new Entry(account, key, ""));
    return table
        .partition(start.partition(), start.sort(), BATCH)
        .map(MAPPING::read)
        .takeWhile(entry -> entry.key().equals(key))
        .limit(MAX_ENTRIES)
        .map(Entry::id)
        .toList();
  }
}
