package dev.storekey.application.membership;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.domain.account.MemberHistory;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Keeps the provider's groups in step with Storekey's own admissions and removals. Anyone in an
 * account's group becomes a member at their next login. So a person is added to the group after
 * their membership is stored, and removed from the group before their membership is ended. A
 * failure between the two steps then admits nobody.
 */
public final class GroupSync {
  private final Memberships memberships;
  private final Groups groups;
  private final Journal journal;
  private final InstantSource clock;

  public GroupSync(Memberships memberships, Groups groups, Journal journal, InstantSource clock) {
    this.memberships = memberships;
    this.groups = groups;
    this.journal = journal;
    this.clock = clock;
  }

  /** Adds a stored member to the group; false if the membership ended meanwhile. */
  public boolean add(Membership member) {
    return add(member, /* knownMissing= */ false);
  }

  private boolean add(Membership member, boolean knownMissing) {
    AccountId account = member.account();
    if (!memberships
        .directory()
        .requestGroup(account, member.holder(), knownMissing, clock.instant())) {
      return false;
    }
    try {
      groups.add(account, member.user());
    } catch (Refusal e) {
      // The call may have landed, though its reply did not.
      if (isRemoved(member)) {
        memberships.directory().confirmGroup(account, member.holder(), clock.instant());
        takeOutAgain(member);
      }
      throw e;
    }
    if (memberships.directory().confirmGroup(account, member.holder(), clock.instant())) {
      return true;
    }
    if (isRemoved(member)) {
      takeOutAgain(member);
    }
    return false;
  }

  private boolean isRemoved(Membership member) {
    return memberships.find(member.account(), member.user()).isEmpty();
  }

  /**
   * Undoes the add of somebody who was removed while it was under way. The add must be recorded
   * first, so that their group is not believed if this call fails.
   */
  private void takeOutAgain(Membership former) {
    groups.remove(former.account(), former.user());
    memberships.directory().confirmGroupRemoval(former.account(), former.user(), clock.instant());
  }

  /** Adds somebody whom the group does not have, if they are a member. */
  public void addIfMember(AccountId account, UserId user) {
    memberships.find(account, user).ifPresent(member -> add(member, /* knownMissing= */ true));
  }

  /** Repeats the add of this person that failed, if there was one and they are still a member. */
  public void finishAdding(AccountId account, UserId user) {
    memberships.find(account, user).ifPresent(this::finishAdding);
  }

  /** Repeats an add that failed, if there was one; false if the membership ended meanwhile. */
  public boolean finishAdding(Membership member) {
    return !memberships.directory().needsGroup(member.account(), member.user()) || add(member);
  }

  /**
   * Takes the person out of the group and then out of the account. If the provider fails, the
   * membership is unchanged.
   *
   * @param check may refuse the removal of the member as they are
   * @param event makes the audit event, from the time of the removal
   */
  public Memberships.Change remove(
      Memberships.Removal removal,
      Consumer<Membership> check,
      Function<Instant, AuditEvent> event) {
    AccountId account = removal.account();
    Optional<Memberships.Change> change;
    do {
      // If the person is admitted after this read, they may be put back in the group. That also
      // changes their history, so the removal is then retried.
      MemberHistory seen = memberships.historyOf(account, removal.user());
      Optional.ofNullable(seen.member()).ifPresent(check);
      groups.remove(account, removal.user());
      Instant now = clock.instant();
      Email address = Optional.ofNullable(seen.member()).map(Membership::email).orElse(null);
      change =
          journal.recordIf(
              event.apply(now).about(address),
              () -> memberships.removeIfUnchanged(removal, seen, now),
              Optional.of(Memberships.Change.MADE)::equals);
    } while (change.isEmpty());
    if (change.get() == Memberships.Change.LAST_OWNER) {
      addIfMember(account, removal.user());
    }
    return change.get();
  }
}
