package dev.storekey.adapters.memory;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

final class MemoryMembershipStates implements MembershipStates {
  private record Key(AccountId account, UserId user) {}

  private final BiPredicate<AccountId, UserId> admits;

  private final Map<Key, MembershipState> states = new HashMap<>();
  private final Map<UserId, MembershipStates.Answer> answers = new HashMap<>();

  MemoryMembershipStates(BiPredicate<AccountId, UserId> admits) {
    this.admits = admits;
  }

  boolean hasOwner(AccountId account, Predicate<UserId> counts) {
    return members(key -> key.account().equals(account) && counts.test(key.user())).stream()
        .anyMatch(Membership::isActiveOwner);
  }

  @Override
  public synchronized MembershipState get(AccountId account, UserId user) {
    return states.getOrDefault(new Key(account, user), MembershipState.NONE);
  }

  @Override
  public Optional<Membership> member(AccountId account, UserId user) {
    return Optional.ofNullable(get(account, user).member());
  }

  @Override
  public synchronized boolean replace(
      AccountId account, UserId user, MembershipState expected, MembershipState next) {
    boolean unchanged = get(account, user).equals(expected);
    if (unchanged) {
      states.put(new Key(account, user), next);
    }
    return unchanged;
  }

  @Override
  public synchronized Outcome replaceUnlessLastOwner(
      AccountId account, UserId user, MembershipState expected, MembershipState next) {
    if (!get(account, user).equals(expected)) {
      return Outcome.CONFLICT;
    }
    if (!hasOwner(account, owner -> !owner.equals(user) && admits.test(account, owner))) {
      return Outcome.LAST_OWNER;
    }
    states.put(new Key(account, user), next);
    return Outcome.REPLACED;
  }

  @Override
  public Page<Membership> of(UserId user, PageRequest page) {
    return page.cut(members(key -> key.user().equals(user)), MembershipStates::byAccount);
  }

  @Override
  public Page<Membership> in(AccountId account, PageRequest page) {
    return page.cut(members(key -> key.account().equals(account)), MembershipStates::byUser);
  }

  @Override
  public synchronized Optional<MembershipStates.Answer> answerOf(UserId user) {
    return Optional.ofNullable(answers.get(user));
  }

  @Override
  public synchronized boolean replaceAnswer(
      UserId user, MembershipStates.Answer expected, MembershipStates.Answer next) {
    return expected == null
        ? answers.putIfAbsent(user, next) == null
        : answers.replace(user, expected, next);
  }

  private synchronized List<Membership> members(Predicate<Key> where) {
    return states.entrySet().stream()
        .filter(entry -> where.test(entry.getKey()))
        .map(entry -> entry.getValue().member())
        .filter(Objects::nonNull)
        .toList();
  }

  synchronized void erase(Account account) {
    states.keySet().removeIf(key -> key.account().equals(account.id()));
    Map.copyOf(answers)
        .forEach(
            (user, answer) ->
                new Memberships(this)
                    .dropFromAnswer(new Stored.DirectoryAnswer(user, answer), account.id()));
  }
}
