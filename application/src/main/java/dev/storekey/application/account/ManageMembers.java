package dev.storekey.application.account;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.GroupSync;
import dev.storekey.application.port.Groups;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Saved;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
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

/**
 * Lets the platform add, change and remove an account's members. It may remove anyone, even the
 * last owner.
 */
public final class ManageMembers {
  private final Accounts accounts;
  private final Memberships memberships;
  private final Groups groups;
  private final GroupSync groupSync;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  public ManageMembers(
      Accounts accounts,
      Memberships memberships,
      Groups groups,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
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
    Account account = accounts.get(accountId);
    groups.prepare(account.id(), person.user());
    Instant now = clock.instant();
    Membership fresh = Membership.joining(account.id(), person, role, status, entropy, now);
    Saved<Membership> result =
        journal.record(
            () -> {
              Membership stored = memberships.put(fresh);
              return new Saved<>(stored, stored.id().equals(fresh.id()));
            },
            saved -> {
              Action action = saved.created() ? Action.MEMBER_ADDED : Action.MEMBER_CHANGED;
              return Optional.of(AuditEvent.byService(account.id(), action, fresh.describe(), now));
            });
    groupSync.add(result.value());
    return result;
  }

  public void remove(Operator operator, AccountId accountId, UserId user) {
    AccountId account = accounts.get(accountId).id();
    groupSync.remove(
        new Memberships.Removal(account, user, /* keepAnOwner= */ false),
        now -> AuditEvent.byService(account, Action.MEMBER_REMOVED, ActorId.of(user).value(), now));
  }
}
