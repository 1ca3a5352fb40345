package dev.storekey.application.fake;

import dev.storekey.application.membership.StoredMemberships;
import dev.storekey.application.port.Accounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

final class FakeAccounts implements Accounts {
  private final Map<AccountId, Account> accounts = new HashMap<>();
  private final Map<AccountId, Instant> movedAt = new HashMap<>();
  private final StoredMemberships memberships;

  FakeAccounts(StoredMemberships memberships) {
    this.memberships = memberships;
  }

  @Override
  public synchronized Creation create(Account account, Membership founder) {
    if (accounts.containsKey(account.id())) {
      return Creation.EXISTS;
    }
    if (isTaken(Account::systemId, account)) {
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
  public synchronized Optional<Account> find(AccountId id) {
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
}
