package dev.storekey.adapters.memory;

import dev.storekey.application.port.common.Counters;
import dev.storekey.application.port.common.Counters.Counter;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Optional;

record MemoryCounters(Table<List<Object>, Counter> counters) implements Counters {
  @Override
  public Optional<Long> get(AccountId account, String name) {
    return counters.find(List.of(account, name)).map(Counter::value);
  }

  @Override
  public void set(Counter counter) {
    counters.put(List.of(counter.account(), counter.name()), counter);
  }

  @Override
  public void add(AccountId account, String name, long amount) {
    counters.updateIf(
        List.of(account, name),
        any -> true,
        stored -> new Counter(account, name, stored.value() + amount));
  }
}
