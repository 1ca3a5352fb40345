package dev.storekey.adapters.memory;

import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

final class MemoryLegacyUsage implements LegacyUsage {
  private final Map<List<Object>, LegacyUse> uses = new ConcurrentHashMap<>();

  @Override
  public void add(LegacyUse use) {
    uses.merge(List.of(use.key().owner(), use.key().id(), use.day()), use, LegacyUse::plus);
  }

  @Override
  public List<LegacyUse> of(Permit permit) {
    return ofAccount(permit.tenant().systemAccountId());
  }

  @Override
  public boolean hasAny(Permit permit) {
    return !of(permit).isEmpty();
  }

  @Override
  public SortedMap<LocalDate, Tally> dailySince(LocalDate first) {
    SortedMap<LocalDate, Tally> days = new TreeMap<>();
    uses.values().forEach(use -> days.merge(use.day(), use.tally(), Tally::plus));
    return days.tailMap(first);
  }

  @Override
  public List<LegacyUse> ofAccount(SystemAccountId account) {
    return uses.values().stream().filter(use -> use.key().owner().equals(account)).toList();
  }

  void removeBefore(Instant cutoff) {
    uses.values().removeIf(use -> use.lastUsedAt().isBefore(cutoff));
  }
}
