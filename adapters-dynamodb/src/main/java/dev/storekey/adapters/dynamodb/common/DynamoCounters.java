package dev.storekey.adapters.dynamodb.common;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.CommonMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.common.Counters;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

/** An account's counters share a partition. */
public record DynamoCounters(Table table) implements Counters {
  public static final Mapping<Counter> MAPPING =
      CommonMappings.COUNTER.storedAs(
          Layout.SAME
              .deriving("account_id", Partition.COUNTERS::idIn)
              .deriving("name", item -> item.text(Key.SORT)));

  @Override
  public Optional<Long> get(AccountId account, String name) {
    return table.get(Key.ofCounter(account, name)).map(item -> MAPPING.read(item).value());
  }

  @Override
  public void set(Counter counter) {
    table.write(
        new Write("put", Key.ofCounter(counter.account(), counter.name()))
            .storing(MAPPING, counter));
  }

  @Override
  public void add(AccountId account, String name, long amount) {
    table.write(Write.change("add", Key.ofCounter(account, name)).add("amount", amount));
  }
}
