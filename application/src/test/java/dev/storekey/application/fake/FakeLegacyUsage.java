package dev.storekey.application.fake;

import dev.storekey.application.port.LegacyUsage;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyUse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

final class FakeLegacyUsage implements LegacyUsage {
  private final Map<List<Object>, LegacyUse> uses = new ConcurrentHashMap<>();

  @Override
  public void add(LegacyUse use) {
    uses.merge(List.of(use.key().owner(), use.key().id(), use.day()), use, LegacyUse::plus);
  }

  @Override
  public List<LegacyUse> of(Permit permit) {
    return uses.values().stream()
        .filter(use -> use.key().owner().equals(permit.tenant().systemAccountId()))
        .toList();
  }

  void removeBefore(Instant cutoff) {
    uses.values().removeIf(use -> use.lastUsedAt().isBefore(cutoff));
  }
}
