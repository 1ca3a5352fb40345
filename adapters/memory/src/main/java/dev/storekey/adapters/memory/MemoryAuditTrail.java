package dev.storekey.adapters.memory;

import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;

final class MemoryAuditTrail implements AuditTrail {
  private final Map<AccountId, NavigableMap<Long, AuditEntry>> trails = new ConcurrentHashMap<>();

  NavigableMap<Long, AuditEntry> of(AccountId account) {
    return trails.computeIfAbsent(account, any -> new ConcurrentSkipListMap<>());
  }

  @Override
  public Optional<AuditEntry> last(AccountId account) {
    return Optional.ofNullable(of(account).lastEntry()).map(Map.Entry::getValue);
  }

  @Override
  public boolean append(AccountId account, AuditEntry entry) {
    return of(account).putIfAbsent(entry.seq(), entry) == null;
  }

  @Override
  public List<AuditEntry> before(AccountId account, long seq, int count) {
    return of(account).headMap(seq, false).descendingMap().values().stream().limit(count).toList();
  }

  @Override
  public List<AuditEntry> entriesAfter(AccountId account, long seq, int count) {
    return of(account).tailMap(seq, false).values().stream().limit(count).toList();
  }

  Stream<Stored.TrailEntry> records() {
    return trails.entrySet().stream()
        .flatMap(
            trail ->
                trail.getValue().values().stream()
                    .map(entry -> new Stored.TrailEntry(trail.getKey(), entry)));
  }

  void erase(Account account) {
    trails.remove(account.id());
  }
}
