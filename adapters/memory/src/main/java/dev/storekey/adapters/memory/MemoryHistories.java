package dev.storekey.adapters.memory;

import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

final class MemoryHistories implements Histories {

  private record Key(SystemAccountId owner, ShopId shop, Target target) {}

  private final Map<Key, Revisions> histories = new ConcurrentHashMap<>();

  @Override
  public History of(Tenant tenant, ShopId shop, Target target) {
    return histories.computeIfAbsent(
        new Key(tenant.systemAccountId(), shop, target), any -> new Revisions());
  }

  @Override
  public List<Target> themesOf(ShopPermit permit) {
    return histories.keySet().stream()
        .filter(key -> key.shop().equals(permit.shopId()))
        .map(Key::target)
        .filter(target -> !target.isLive())
        .toList();
  }

  @Override
  public void reset(Permit permit) {
    histories.forEach(
        (key, history) -> {
          if (key.owner().equals(permit.tenant().systemAccountId())) {
            history.revisions.clear();
          }
        });
  }

  @Override
  public Stream<SettingsVersion> all(Tenant tenant) {
    return versionsOf(tenant.systemAccountId()::equals);
  }

  Stream<SettingsVersion> versionsOf(Predicate<SystemAccountId> owner) {
    return histories.entrySet().stream()
        .filter(each -> owner.test(each.getKey().owner()))
        .flatMap(each -> versionsIn(each.getKey(), each.getValue()));
  }

  void erase(Account account) {
    histories.keySet().removeIf(key -> key.owner().equals(account.systemId()));
  }

  private static Stream<SettingsVersion> versionsIn(Key key, Revisions history) {
    return history.revisions.values().stream()
        .map(revision -> new SettingsVersion(key.owner(), key.shop(), key.target(), revision));
  }

  private static final class Revisions implements History {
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
