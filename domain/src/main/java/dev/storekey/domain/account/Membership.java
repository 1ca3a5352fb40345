package dev.storekey.domain.account;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A person in an account.
 *
 * @param confirmedAt when the person was last known to belong: their admission, or the latest
 *     confirmation by the directory or the platform. A change of role by an owner does not count.
 */
public record Membership(
    MembershipId id,
    AccountId account,
    UserId user,
    @Nullable Email email,
    Role role,
    MembershipStatus status,
    Instant joinedAt,
    Instant confirmedAt) {

  /** A membership that begins now. */
  public static Membership joining(
      AccountId account,
      Identity person,
      Role role,
      MembershipStatus status,
      Entropy entropy,
      Instant now) {
    return new Membership(
        new MembershipId(entropy.newId()),
        account,
        person.user(),
        person.email(),
        role,
        status,
        now,
        now);
  }

  /**
   * This membership as an update of {@code existing}. The existing id is kept, so the member's
   * credentials keep working.
   */
  public Membership continuing(Membership existing) {
    return new Membership(
        existing.id,
        account,
        user,
        email == null ? existing.email : email,
        role,
        status,
        existing.joinedAt,
        confirmedAt);
  }

  public boolean hasRoleAndStatusOf(Membership other) {
    return role == other.role && status == other.status;
  }

  Membership withRole(Role other) {
    return new Membership(id, account, user, email, other, status, joinedAt, confirmedAt);
  }

  /** Keeps the present address if the other membership has none. */
  Membership withEmailOf(Membership other) {
    Email address = other.email == null ? email : other.email;
    return new Membership(id, account, user, address, role, status, joinedAt, confirmedAt);
  }

  Membership confirmedAsOf(Instant time) {
    Instant latest = MembershipTimes.later(confirmedAt, time);
    return new Membership(id, account, user, email, role, status, joinedAt, latest);
  }

  /** Whether the member's credentials work: they are active, in a role that Storekey knows. */
  public boolean grantsAccess() {
    return isActive() && role != Role.UNKNOWN;
  }

  public boolean isActive() {
    return status == MembershipStatus.ACTIVE;
  }

  public Holder holder() {
    return new Holder(user, id);
  }

  /** A description for the audit trail, such as {@code user:ada OWNER ACTIVE}. */
  public String describe() {
    return ActorId.of(user).value() + " " + role + " " + status;
  }

  /** The refusal for a membership that is not in force yet. */
  public static Refusal pending() {
    return Reason.MEMBERSHIP_PENDING.because(
        "Your membership of this account is pending. Ask an owner to activate it.");
  }

  public boolean isActiveOwner() {
    return isActive() && role == Role.OWNER;
  }
}
