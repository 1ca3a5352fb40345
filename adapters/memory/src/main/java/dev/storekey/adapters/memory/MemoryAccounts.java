package dev.storekey.adapters.memory;

import static java.util.Comparator.comparing;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.SignOnRule;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

final class MemoryAccounts implements Accounts {
  final Set<DeletedAccount> deleted = ConcurrentHashMap.newKeySet();
  private final Map<AccountId, Account> accounts = new ConcurrentHashMap<>();
  private final Map<AccountId, Instant> movedAt = new HashMap<>();
  private final Memberships memberships;

  MemoryAccounts(Memberships memberships) {
    this.memberships = memberships;
  }

  @Override
  public synchronized Creation create(Account account, Membership founder) {
    if (accounts.containsKey(account.id())) {
      return Creation.EXISTS;
    }
    if (isTaken(Account::systemId, account) || wasDeleted(account.systemId())) {
      return Creation.SYSTEM_ID_TAKEN;
    }
    if (isTaken(each -> each.tenant().schema(), account)) {
      return Creation.SCHEMA_TAKEN;
    }
    accounts.put(account.id(), account);
    if (founder != null) {
      memberships.addFounder(founder);
    }
    return Creation.CREATED;
  }

  @Override
  public Optional<Account> find(AccountId id) {
    return Optional.ofNullable(accounts.get(id));
  }

  @Override
  public synchronized Optional<Account> findBySystemId(SystemAccountId id) {
    return accounts.values().stream().filter(account -> account.systemId().equals(id)).findAny();
  }

  @Override
  public synchronized boolean moveTo(AccountId id, CellId cell, Instant asOf) {
    if (!movedAt.getOrDefault(id, Instant.MIN).isBefore(asOf)) {
      return false;
    }
    movedAt.put(id, asOf);
    return accounts.computeIfPresent(id, (any, account) -> account.movedTo(cell)) != null;
  }

  private boolean isTaken(Function<Account, Object> name, Account wanted) {
    return accounts.values().stream().map(name).anyMatch(name.apply(wanted)::equals);
  }

  @Override
  public synchronized boolean isEmpty() {
    return accounts.isEmpty();
  }

  @Override
  public synchronized boolean changeStatus(Account seen, AccountStatus status) {
    Optional<Account> stored =
        findBySystemId(seen.systemId()).filter(each -> each.status() == seen.status());
    stored.ifPresent(
        account ->
            accounts.computeIfPresent(account.id(), (any, present) -> present.withStatus(status)));
    return stored.isPresent();
  }

  @Override
  public synchronized boolean rename(Account account, String name) {
    return findBySystemId(account.systemId()).isPresent()
        && accounts.computeIfPresent(account.id(), (any, present) -> present.named(name)) != null;
  }

  @Override
  public synchronized boolean replaceRemovedShops(Account seen, RemovedShops next) {
    return findBySystemId(seen.systemId())
            .filter(stored -> stored.removedShops().equals(seen.removedShops()))
            .isPresent()
        && accounts.computeIfPresent(seen.id(), (any, present) -> present.withRemovedShops(next))
            != null;
  }

  @Override
  public boolean wasDeleted(AccountId id) {
    return deleted.stream().anyMatch(marker -> marker.id().equals(id));
  }

  @Override
  public boolean wasDeleted(SystemAccountId id) {
    return deleted.stream().anyMatch(marker -> marker.systemId().equals(id));
  }

  @Override
  public synchronized List<Account> from(String id, int count) {
    return accounts.values().stream()
        .filter(account -> Accounts.positionOf(account).compareTo(Position.alphabetical(id)) >= 0)
        .sorted(comparing(Accounts::positionOf))
        .limit(count)
        .toList();
  }

  /** Like {@link #find} it takes no lock, since its caller holds the memberships'. */
  void setRule(AccountId id, SignOnRule rule) {
    accounts.computeIfPresent(id, (any, account) -> account.withSignOn(rule));
  }

  synchronized void erase(Account account) {
    accounts.values().removeIf(stored -> stored.systemId().equals(account.systemId()));
    movedAt.remove(account.id());
  }
}
