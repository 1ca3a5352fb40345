package dev.storekey.application.account;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Groups;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Saved;
import dev.storekey.application.shared.Assignments;
import dev.storekey.application.shared.GroupSync;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets the platform add, change and remove an account's members. It may remove anyone, even the
 * last owner.
 */
public final class ManageMembers {
  private final Accounts accounts;
  private final Memberships memberships;
  private final Assignments assignments;
  private final Groups groups;
  private final GroupSync groupSync;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  /**
   * Gives only built-in roles, and no limits.
   *
   * @deprecated Use the longer constructor, which supports all that 0.2.0 added.
   */
  @Deprecated(since = "0.2.0")
  @SuppressWarnings("InlineMeSuggester") // Inlining it would keep the behaviour of 0.1.0.
  public ManageMembers(
      Accounts accounts,
      Memberships memberships,
      Groups groups,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this(accounts, memberships, Assignments.PLAIN, groups, journal, entropy, clock);
  }

  public ManageMembers(
      Accounts accounts,
      Memberships memberships,
      Assignments assignments,
      Groups groups,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this.assignments = assignments;
    this.accounts = accounts;
    this.memberships = memberships;
    this.groups = groups;
    this.groupSync = new GroupSync(memberships, groups, journal, clock);
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  public Saved<Membership> put(
      Operator operator, AccountId accountId, Identity person, Role role, MembershipStatus status) {
    return put(accounts.getToChange(accountId), person, new Assignment(role, null), status);
  }

  /** Takes the name of a built-in or a custom role. Null {@code shops} leave the limit as it is. */
  public Saved<Membership> put(
      Operator operator,
      AccountId accountId,
      Identity person,
      String role,
      @Nullable ShopSet shops,
      MembershipStatus status) {
    Account account = accounts.getToChange(accountId);
    return put(account, person, assignments.forPerson(account.tenant(), role, shops), status);
  }

  private Saved<Membership> put(
      Account account, Identity person, Assignment assignment, MembershipStatus status) {
    account.requireCanHave(person.user());
    groups.prepare(account.id(), person.user());
    Instant now = clock.instant();
    Membership fresh =
        Membership.joining(account.id(), person, Role.UNKNOWN, status, entropy, now)
            .assigned(assignment);
    ShopSet limit = assignment.shops();
    Saved<Membership> result =
        journal.record(
            () -> {
              Membership stored =
                  limit == null ? memberships.put(fresh) : memberships.put(fresh, limit);
              return new Saved<>(stored, stored.id().equals(fresh.id()));
            },
            saved -> {
              Action action = saved.created() ? Action.MEMBER_ADDED : Action.MEMBER_CHANGED;
              return Optional.of(
                  AuditEvent.byService(account.id(), action, saved.value().describe(), now));
            });
    groupSync.add(result.value());
    return result;
  }

  public void remove(Operator operator, AccountId accountId, UserId user) {
    AccountId account = accounts.getToChange(accountId).id();
    groupSync.remove(
        new Memberships.Removal(account, user, /* keepAnOwner= */ false),
        now -> AuditEvent.byService(account, Action.MEMBER_REMOVED, ActorId.of(user).value(), now));
  }

  /** Adds a member to the provider's group, if an earlier try at that failed. */
  void finishAdding(AccountId account, UserId user) {
    groupSync.finishAdding(account, user);
  }
}
