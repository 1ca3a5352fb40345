package dev.storekey.adapters.memory;

import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

record MemoryLegacyUsage(Table<List<Object>, Stored.KeyUse> uses) implements LegacyUsage {

  @Override
  public void add(LegacyUse use) {
    uses.upsert(keyOf(use), new Stored.KeyUse(use), old -> new Stored.KeyUse(old.use().plus(use)));
  }

  @Override
  public boolean hasAny(Permit permit) {
    return !ofAccount(permit.tenant().systemAccountId()).isEmpty();
  }

  @Override
  public SortedMap<LocalDate, Tally> dailySince(LocalDate first) {
    SortedMap<LocalDate, Tally> days = new TreeMap<>();
    uses.all().forEach(stored -> days.merge(stored.use().day(), stored.use().tally(), Tally::plus));
    return days.tailMap(first);
  }

  @Override
  public List<LegacyUse> ofAccount(SystemAccountId account) {
    return uses.where(stored -> stored.use().key().owner().equals(account)).stream()
        .map(Stored.KeyUse::use)
        .toList();
  }

  void restore(Stored.KeyUse stored) {
    uses.put(keyOf(stored.use()), stored);
  }

  void removeBefore(Instant cutoff) {
    uses.removeIf(stored -> stored.use().lastUsedAt().isBefore(cutoff));
  }

  private static List<Object> keyOf(LegacyUse use) {
    return List.of(use.key().owner(), use.key().id(), use.day());
  }
}
