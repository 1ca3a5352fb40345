package dev.storekey.application.port;

import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Seat;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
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
    AccountId account = member.account();
    if (!memberships.requestGroup(account, member.holder(), clock.instant())) {
      return false;
    }
    groups.add(account, member.user());
    if (memberships.confirmGroup(account, member.holder(), clock.instant())) {
      return true;
    }
    if (memberships.find(account, member.user()).isEmpty()) {
      groups.remove(account, member.user());
    }
    return false;
  }

  /** Adds the person to the group if they are a member, even if they are already in it. */
  public void addIfMember(AccountId account, UserId user) {
    memberships.find(account, user).ifPresent(this::add);
  }

  /** Repeats an add that failed, if there was one; false if the membership ended meanwhile. */
  public boolean finishAdding(Membership member) {
    return !memberships.needsGroup(member.account(), member.user()) || add(member);
  }

  /**
   * Takes the person out of the group and then out of the account. If the provider fails, the
   * membership is unchanged.
   *
   * @param event makes the audit event, from the time of the removal
   */
  public Memberships.Change remove(
      Memberships.Removal removal, Function<Instant, AuditEvent> event) {
    AccountId account = removal.account();
    Optional<Memberships.Change> change;
    do {
      // If the person is admitted after this read, they may be put back in the group. That also
      // changes their seat, so the removal is then retried.
      Seat seen = memberships.seatOf(account, removal.user());
      groups.remove(account, removal.user());
      Instant now = clock.instant();
      change =
          journal.record(
              () -> memberships.removeIfUnchanged(removal, seen, now),
              made -> made.filter(Memberships.Change.MADE::equals).map(any -> event.apply(now)));
    } while (change.isEmpty());
    if (change.get() == Memberships.Change.LAST_OWNER) {
      addIfMember(account, removal.user());
    }
    return change.get();
  }
}
