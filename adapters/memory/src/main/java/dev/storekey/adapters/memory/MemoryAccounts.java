package dev.storekey.adapters.memory;

import static java.util.Comparator.comparing;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.SignOnRule;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

record MemoryAccounts(
    Table<AccountId, Stored.AccountState> accounts,
    Table<SystemAccountId, DeletedAccount> deleted,
    MembershipStates states)
    implements Accounts {

  @Override
  public synchronized Creation create(Account account, @Nullable Membership founder) {
    if (find(account.id()).isPresent()) {
      return Creation.EXISTS;
    }
    if (findBySystemId(account.systemId()).isPresent() || wasDeleted(account.systemId())) {
      return Creation.SYSTEM_ID_TAKEN;
    }
    if (where(other -> other.tenant().schema().equals(account.tenant().schema()))
        .findAny()
        .isPresent()) {
      return Creation.SCHEMA_TAKEN;
    }
    accounts.put(account.id(), new Stored.AccountState(account, Instant.EPOCH));
    if (founder != null) {
      states.replace(
          founder.account(),
          founder.user(),
          MembershipState.NONE,
          MembershipState.ofFounder(founder));
    }
    return Creation.CREATED;
  }

  @Override
  public Optional<Account> find(AccountId id) {
    return accounts.find(id).map(Stored.AccountState::account);
  }

  @Override
  public Optional<Account> findBySystemId(SystemAccountId id) {
    return where(account -> account.systemId().equals(id)).findAny();
  }

  @Override
  public boolean moveTo(AccountId id, CellId cell, Instant asOf) {
    return accounts.updateIf(
        id,
        state -> state.movedAt().isBefore(asOf),
        state -> new Stored.AccountState(state.account().movedTo(cell), asOf));
  }

  @Override
  public boolean isEmpty() {
    return accounts.all().isEmpty();
  }

  @Override
  public boolean changeStatus(Account seen, AccountStatus status) {
    return changeIf(
        seen, stored -> stored.status() == seen.status(), stored -> stored.withStatus(status));
  }

  @Override
  public boolean rename(Account account, String name) {
    return changeIf(account, any -> true, stored -> stored.named(name));
  }

  @Override
  public boolean replaceRemovedShops(Account seen, RemovedShops next) {
    return changeIf(
        seen,
        stored -> stored.removedShops().equals(seen.removedShops()),
        stored -> stored.withRemovedShops(next));
  }

  @Override
  public boolean replaceRules(Account seen, WorkspaceRules next) {
    return changeIf(
        seen, stored -> stored.rules().equals(seen.rules()), stored -> stored.withRules(next));
  }

  @Override
  public boolean wasDeleted(AccountId id) {
    return !deleted.where(marker -> marker.id().equals(id)).isEmpty();
  }

  @Override
  public boolean wasDeleted(SystemAccountId id) {
    return deleted.find(id).isPresent();
  }

  @Override
  public List<Account> from(String id, int count) {
    return inOrderFrom(Accounts::positionOf, id, count);
  }

  @Override
  public List<Account> fromName(String nameKey, int count) {
    return inOrderFrom(
        account -> Position.alphabetical(Accounts.nameKeyOf(account)), nameKey, count);
  }

  private List<Account> inOrderFrom(Function<Account, Position> position, String first, int count) {
    return where(account -> position.apply(account).compareTo(Position.alphabetical(first)) >= 0)
        .sorted(comparing(position))
        .limit(count)
        .toList();
  }

  void setRule(AccountId id, @Nullable SignOnRule rule) {
    find(id)
        .ifPresent(account -> changeIf(account, any -> true, stored -> stored.withSignOn(rule)));
  }

  void mark(DeletedAccount marker) {
    deleted.add(marker.systemId(), marker);
  }

  void remove(Account account) {
    accounts.removeIf(state -> state.account().systemId().equals(account.systemId()));
  }

  /** The system id is compared too, since a new account may have a deleted one's id. */
  private boolean changeIf(
      Account seen, Predicate<Account> condition, UnaryOperator<Account> change) {
    return accounts.updateIf(
        seen.id(),
        state ->
            state.account().systemId().equals(seen.systemId()) && condition.test(state.account()),
        state -> new Stored.AccountState(change.apply(state.account()), state.movedAt()));
  }

  private Stream<Account> where(Predicate<Account> condition) {
    return accounts.where(state -> condition.test(state.account())).stream()
        .map(Stored.AccountState::account);
  }
}
