package dev.storekey.domain.account;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A person in an account.
 *
 * @param confirmedAt when the person was last known to belong: their admission, or the latest
 *     confirmation by the directory or the platform. A change of role by an owner does not count.
 * @param limit the shops that the member is limited to. It does not apply while they are an owner,
 *     so use {@link #shops()} to decide anything.
 */
public record Membership(
    MembershipId id,
    AccountId account,
    UserId user,
    @Nullable Email email,
    AssignedRole role,
    MembershipStatus status,
    Instant joinedAt,
    Instant confirmedAt,
    ShopSet limit,
    Tenure tenure)
    implements Precondition.Versioned {
  private static final Duration IDLE_AFTER = Duration.ofDays(90);

  public Membership {
    // However somebody becomes an owner, that lifts their end.
    tenure = role == Role.OWNER && tenure.end().isSet() ? tenure.ending(End.NEVER) : tenure;
  }

  /** A membership that begins now, with every shop. */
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
        now,
        ShopSet.ALL,
        Tenure.OPEN);
  }

  /** The shops that the member's credentials may reach. */
  public ShopSet shops() {
    return role == Role.OWNER ? ShopSet.ALL : limit;
  }

  /**
   * This membership as an update of {@code existing}. The existing id is kept, so the member's
   * credentials keep working, and so are the existing limit and end.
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
        confirmedAt,
        existing.limit,
        existing.tenure);
  }

  public boolean hasRoleAndStatusOf(Membership other) {
    return role.equals(other.role) && status == other.status;
  }

  public Membership withStatusOf(Membership other) {
    return new Membership(
        id, account, user, email, role, other.status, joinedAt, confirmedAt, limit, tenure);
  }

  public Membership assigned(Assignment assignment) {
    return with(assignment.role(), assignment.limitAfter(limit))
        .with(tenure.ending(assignment.endAfter(end())));
  }

  Membership with(Tenure next) {
    return new Membership(
        id, account, user, email, role, status, joinedAt, confirmedAt, limit, next);
  }

  public End end() {
    return tenure.end();
  }

  public boolean hasEndedAt(Instant now) {
    return end().hasPassedAt(now);
  }

  /** Whether they have not signed in for 90 days. */
  public boolean isIdleAt(Instant now) {
    return !now.isBefore(requireNonNullElse(tenure.lastLoginAt(), joinedAt).plus(IDLE_AFTER));
  }

  /** Whether a login now would change {@link Tenure#lastLoginAt()}. */
  public boolean isLastLoginStaleAt(Instant now) {
    return !tenure.afterLogin(now).equals(tenure);
  }

  Membership with(AssignedRole role, ShopSet shops) {
    return new Membership(
        id, account, user, email, role, status, joinedAt, confirmedAt, shops, tenure);
  }

  /** Keeps the present address if the other membership has none. */
  Membership withEmailOf(Membership other) {
    return updated(null, other.email);
  }

  /** Whatever is null stays as it is, and so does an owner's role. */
  Membership updated(@Nullable AssignedRole given, @Nullable Email address) {
    return new Membership(
        id,
        account,
        user,
        address == null ? email : address,
        given == null || role == Role.OWNER ? role : given,
        status,
        joinedAt,
        confirmedAt,
        limit,
        tenure);
  }

  Membership confirmedAsOf(Instant time) {
    Instant latest = MembershipTimes.later(confirmedAt, time);
    return new Membership(id, account, user, email, role, status, joinedAt, latest, limit, tenure);
  }

  /** Whether the member is active in a built-in role, or in a custom one that may still exist. */
  public boolean isActiveInSomeRole() {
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
    String shops = shops() instanceof ShopSet.Listed listed ? Assignment.describe(listed) : "";
    return ActorId.of(user).value()
        + " "
        + role.name()
        + " "
        + status
        + shops
        + (end().isSet() ? end().describe() : "");
  }

  /** The refusal for a membership that is not in force yet. */
  public static Refusal pending() {
    return Reason.MEMBERSHIP_PENDING.because(
        "Your membership of this workspace is pending. Ask an owner to activate it.");
  }

  public boolean isActiveOwner() {
    return isActive() && role == Role.OWNER;
  }

  /** This membership as somebody with this grant may see it: with no other shop's name. */
  public Membership seenWithin(Grant viewers) {
    return limit instanceof ShopSet.Listed
        ? with(role, ShopSet.common(limit, viewers.shops()))
        : this;
  }

  /** This membership, less the shops that its account has removed. */
  public Membership without(RemovedShops removed) {
    return with(role, removed.takenFrom(limit));
  }

  @Override
  public String version() {
    return Precondition.versionOf(id, role, status, shops().storedNames(), end().describe());
  }

  @Override
  public String summary() {
    return Assignment.of(this).inWords() + (isActive() ? "" : ", pending");
  }
}
