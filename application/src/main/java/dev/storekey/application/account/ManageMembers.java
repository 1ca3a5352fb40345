package dev.storekey.application.account;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Assignments;
import dev.storekey.application.membership.GroupSync;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets the platform add, change and remove an account's members. It may remove anyone, even the
 * last owner.
 */
public final class ManageMembers {
  private final KnownAccounts accounts;
  private final Memberships memberships;
  private final Assignments assignments;
  private final Groups groups;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final GroupSync groupSync;

  public ManageMembers(
      KnownAccounts accounts,
      Memberships memberships,
      Assignments assignments,
      Groups groups,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      GroupSync groupSync) {
    this.assignments = assignments;
    this.accounts = accounts;
    this.memberships = memberships;
    this.groups = groups;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.groupSync = groupSync;
  }

  public Membership get(PlatformReader reader, AccountId accountId, UserId user) {
    RemovedShops removed = accounts.get(accountId).removedShops();
    return memberships
        .find(accountId, user)
        .orElseThrow(() -> Reason.NOT_FOUND.because("The account has no such member."))
        .without(removed);
  }

  /**
   * Takes the name of a built-in or a custom role. Null {@code shops}, {@code end} or {@code
   * status} leave that as it is, and a new member is active.
   */
  public Saved<Membership> put(
      Operator operator,
      AccountId accountId,
      Identity person,
      String role,
      @Nullable ShopSet shops,
      @Nullable End end,
      @Nullable MembershipStatus status,
      Precondition expected) {
    Account account = accounts.getToChange(accountId);
    Assignment assignment = assignments.forPerson(account.tenant(), role, shops, end);
    account.requireCanHave(person.user());
    groups.prepare(account.id(), person.user());
    Instant now = clock.instant();
    RemovedShops removed = account.removedShops();
    Membership fresh =
        Membership.joining(
                account.id(),
                person,
                Role.UNKNOWN,
                requireNonNullElse(status, MembershipStatus.ACTIVE),
                entropy,
                now)
            .assigned(assignment);
    UnaryOperator<MembershipState> change =
        state -> {
          expected.require(
              "member", state.member() == null ? null : state.member().without(removed));
          Membership known = state.member();
          return state.put(
              status == null && known != null ? fresh.withStatusOf(known) : fresh, assignment);
        };
    Function<Memberships.Transition, AuditEvent> eventOf =
        step ->
            AuditEvent.by(
                operator,
                account.id(),
                step.addedMember() ? Action.MEMBER_ADDED : Action.MEMBER_CHANGED,
                requireNonNull(step.after().member()).without(removed).describe(),
                now);
    MembershipState seen = memberships.stateOf(account.id(), person.user());
    Memberships.Transition made =
        journal.record(
            eventOf.apply(new Memberships.Transition(seen, change.apply(seen))),
            () -> memberships.apply(account.id(), person.user(), change),
            eventOf.andThen(Optional::of));
    Membership stored = requireNonNull(made.after().member());
    groupSync.add(stored);
    return new Saved<>(stored.without(removed), made.addedMember());
  }

  public void remove(Operator operator, AccountId accountId, UserId user, Precondition expected) {
    remove(operator, accounts.getToChange(accountId), user, expected);
  }

  /** Removes the person from every account that is not being deleted anyway. It can be repeated. */
  public void removeEverywhere(Operator operator, UserId user) {
    Page.<Membership>stream(page -> memberships.of(user, page))
        .flatMap(member -> accounts.find(member.account()).stream())
        .filter(account -> !account.isDeleting())
        .forEach(account -> remove(operator, account, user, Precondition.NONE));
  }

  private void remove(Operator operator, Account account, UserId user, Precondition expected) {
    AccountId accountId = account.id();
    groupSync.remove(
        new Memberships.Removal(accountId, user, /* keepAnOwner= */ false),
        member -> expected.require("member", member.without(account.removedShops())),
        now ->
            AuditEvent.by(
                operator, accountId, Action.MEMBER_REMOVED, ActorId.of(user).value(), now));
  }

  /** Adds a member to the provider's group, if an earlier try at that failed. */
  public void finishAdding(AccountId account, UserId user) {
    groupSync.finishAdding(account, user);
  }
}
