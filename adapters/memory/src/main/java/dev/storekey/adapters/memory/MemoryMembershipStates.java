package dev.storekey.adapters.memory;

import dev.storekey.application.membership.DirectoryAnswers;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

record MemoryMembershipStates(
    Table<List<Object>, Stored.Member> states,
    Table<UserId, Stored.DirectoryAnswer> answers,
    BiPredicate<AccountId, UserId> admits)
    implements MembershipStates {

  @Override
  public MembershipState get(AccountId account, UserId user) {
    return states
        .find(List.of(account, user))
        .map(Stored.Member::state)
        .orElse(MembershipState.NONE);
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
      states.put(List.of(account, user), new Stored.Member(account, user, next));
    }
    return unchanged;
  }

  @Override
  public synchronized Outcome replaceUnlessLastOwner(
      AccountId account, UserId user, MembershipState expected, MembershipState next) {
    if (get(account, user).equals(expected)
        && !hasOwner(account, owner -> !owner.equals(user) && admits.test(account, owner))) {
      return Outcome.LAST_OWNER;
    }
    return replace(account, user, expected, next) ? Outcome.REPLACED : Outcome.CONFLICT;
  }

  @Override
  public Page<Membership> of(UserId user, PageRequest page) {
    return page.cut(members(stored -> stored.user().equals(user)), MembershipStates::byAccount);
  }

  @Override
  public Page<Membership> in(AccountId account, PageRequest page) {
    return page.cut(members(stored -> stored.account().equals(account)), MembershipStates::byUser);
  }

  @Override
  public Page<Membership> withEmail(Email address, PageRequest page) {
    return page.cut(
        members(any -> true).stream()
            .filter(member -> member.email() != null && member.email().isSameAs(address))
            .toList(),
        MembershipStates::byAccountAndUser);
  }

  @Override
  public Stream<Expiring> expiringBy(Instant time) {
    return states
        .where(stored -> stored.state().nextExpiry().filter(at -> !at.isAfter(time)).isPresent())
        .stream()
        .map(Stored.Member::asExpiring);
  }

  @Override
  public Optional<Answer> answerOf(UserId user) {
    return answers.find(user).map(Stored.DirectoryAnswer::answer);
  }

  @Override
  public boolean replaceAnswer(UserId user, @Nullable Answer expected, Answer next) {
    Stored.DirectoryAnswer record = new Stored.DirectoryAnswer(user, next);
    return expected == null
        ? answers.add(user, record)
        : answers.updateIf(user, stored -> stored.answer().equals(expected), any -> record);
  }

  boolean hasOwner(AccountId account, Predicate<UserId> counts) {
    return members(stored -> stored.account().equals(account)).stream()
        .anyMatch(member -> member.isActiveOwner() && counts.test(member.user()));
  }

  void dropFromAnswers(AccountId account) {
    answers.all().forEach(answer -> new DirectoryAnswers(this).dropFromAnswer(answer, account));
  }

  private List<Membership> members(Predicate<Stored.Member> condition) {
    return states.where(condition).stream()
        .flatMap(stored -> Stream.ofNullable(stored.state().member()))
        .toList();
  }
}
