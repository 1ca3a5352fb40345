package dev.storekey.adapters.memory;

import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;

final class MemoryHistories implements Histories {
  private final Map<List<Object>, FakeHistory> histories = new ConcurrentHashMap<>();

  @Override
  public History of(Tenant tenant, ShopId shop, Target target) {
    return histories.computeIfAbsent(
        List.of(tenant.systemAccountId(), shop, target), any -> new FakeHistory());
  }

  @Override
  public List<Target> themesOf(ShopPermit permit) {
    return histories.keySet().stream()
        .filter(key -> key.contains(permit.shopId()))
        .map(key -> (Target) key.get(2))
        .filter(target -> !target.isLive())
        .toList();
  }

  @Override
  public void reset(Permit permit) {
    histories.forEach(
        (key, history) -> {
          if (key.contains(permit.tenant().systemAccountId())) {
            history.revisions.clear();
          }
        });
  }

  @Override
  public Stream<SettingsVersion> all(Tenant tenant) {
    return histories.entrySet().stream()
        .filter(each -> each.getKey().contains(tenant.systemAccountId()))
        .flatMap(
            each ->
                each.getValue().revisions.values().stream()
                    .map(
                        revision ->
                            new SettingsVersion(
                                tenant.systemAccountId(),
                                (ShopId) each.getKey().get(1),
                                (Target) each.getKey().get(2),
                                revision)));
  }

  private static final class FakeHistory implements History {
    private final NavigableMap<Long, Revision> revisions = new ConcurrentSkipListMap<>();

    @Override
    public Optional<Revision> head() {
      return Optional.ofNullable(revisions.lastEntry()).map(Map.Entry::getValue);
    }

    @Override
    public Optional<Revision> find(long number) {
      return Optional.ofNullable(revisions.get(number));
    }

    @Override
    public boolean append(Revision revision) {
      return revisions.putIfAbsent(revision.version().number(), revision) == null;
    }

    @Override
    public List<Version> before(long number, int count) {
      return revisions.headMap(number, false).descendingMap().values().stream()
          .limit(count)
          .map(Revision::version)
          .toList();
    }
  }
}
