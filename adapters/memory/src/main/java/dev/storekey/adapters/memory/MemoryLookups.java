package dev.storekey.adapters.memory;

import dev.storekey.application.port.common.Lookups;
import dev.storekey.domain.shared.AccountId;
import java.util.List;

record MemoryLookups(Table<Entry, Entry> entries) implements Lookups {

  @Override
  public void add(Entry entry) {
    entries.add(entry, entry);
  }

  @Override
  public void remove(Entry entry) {
    entries.removeIf(entry::equals);
  }

  @Override
  public List<String> find(AccountId account, String key) {
    return entries
        .where(entry -> entry.account().equals(account) && entry.key().equals(key))
        .stream()
        .map(Entry::id)
        .sorted()
        .limit(MAX_ENTRIES)
        .toList();
  }
}
