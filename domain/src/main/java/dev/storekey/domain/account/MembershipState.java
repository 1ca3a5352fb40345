package dev.storekey.domain.account;

import static dev.storekey.domain.account.MembershipTimes.NEVER;
import static dev.storekey.domain.account.MembershipTimes.later;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is known about one person in one account, and every way in which that can change.
 * Each transition is a pure function. One that does not apply returns the same state.
 *
 * @param member absent if the person never joined, or has been removed
 * @param awaitsGroupUntil set by {@link #join} and {@link #requestGroup} while Storekey waits for
 *     the provider to add the member to the account's group. Until that deadline, a directory
 *     report that omits the member is ignored.
 * @param lapses see {@link Seat}
 * @param updatedAt rises with every transition, so a store can use it to compare and set. It is
 *     never earlier than any other time here, and no rule depends on it.
 */
public record MembershipState(
    @Nullable Membership member,
    MembershipTimes times,
    GroupStatus group,
    @Nullable Instant awaitsGroupUntil,
    Map<Role, Long> lapses,
    Instant updatedAt) {
  /** The state of a person about whom the account has nothing stored. */
  public static final MembershipState NONE =
      new MembershipState(null, MembershipTimes.NONE, GroupStatus.IN_STEP, null, Map.of(), NEVER);

  /** How far the identity provider's clock may be from Storekey's, in either direction. */
  public static final Duration CLOCK_LEEWAY = Duration.ofSeconds(60);

  /**
   * How long a membership is kept while a failed call to add the member to the group is retried.
   */
  public static final Duration TIME_TO_REPEAT = Duration.ofDays(7);

  /**
   * How long a new group may be missing from tokens. A sign-in that was under way when the group
   * was added does not see it, and has five minutes to redeem its authorisation code.
   */
  private static final Duration GROUP_DELAY = Duration.ofMinutes(5).plus(CLOCK_LEEWAY);

  public MembershipState {
    // A count of zero and a missing count mean the same, and must compare as equal.
    Map<Role, Long> counted = new HashMap<>(lapses);
    counted.values().removeIf(count -> count == 0);
    lapses = Map.copyOf(counted);
  }

  /**
   * A state for which only the time of the last write is known, as in data written by 0.1.0. That
   * time is treated as a change or a removal made in Storekey, so no older report can undo it.
   */
  public static MembershipState lastWrittenAt(
      Instant time,
      @Nullable Membership member,
      @Nullable Instant awaitsGroupUntil,
      Map<Role, Long> lapses) {
    if (member == null) {
      return new MembershipState(
          null, MembershipTimes.NONE.withRemoval(time), GroupStatus.IN_STEP, null, lapses, time);
    }
    GroupStatus group = awaitsGroupUntil == null ? GroupStatus.IN_STEP : GroupStatus.ADD_PENDING;
    return new MembershipState(
        member, MembershipTimes.NONE.withChange(time), group, awaitsGroupUntil, lapses, time);
  }

  /** The part of this state that decides whether an invite is valid and can be accepted. */
  public Seat seat() {
    Instant removedAt = later(times.removedAt(), times.reportedAt());
    return new Seat(
        member,
        member == null && removedAt.isAfter(NEVER) ? removedAt : null,
        awaitsGroupUntil != null,
        lapses);
  }

  public boolean isActiveOwner() {
    return member != null && member.isActiveOwner();
  }

  /** Whether this is a member whom the provider has yet to add to the account's group. */
  public boolean needsGroup() {
    return member != null && group == GroupStatus.ADD_PENDING;
  }

  // Changes made in Storekey.

  /** Adds the account's first owner. Repeating this does not bring back an owner who has left. */
  public MembershipState found(Membership founder) {
    return equals(NONE) ? put(founder) : this;
  }

  /** The platform adds or changes a member. That also confirms them. */
  public MembershipState put(Membership given) {
    return next(
        continuedAs(given), times.withChange(given.confirmedAt()), GroupStatus.ADD_PENDING, null);
  }

  /** An invite admits somebody who is not a member, unless they were removed after it was made. */
  public MembershipState join(Membership invited, Instant invitedAt, Instant awaitsUntil) {
    if (member != null || seat().wasRemovedSince(invitedAt)) {
      return this;
    }
    return next(
        invited, times.withChange(invited.confirmedAt()), GroupStatus.ADD_PENDING, awaitsUntil);
  }

  /** An owner changes a member's role. That does not show that the directory still lists them. */
  public MembershipState changeRole(Role role, Instant now) {
    return member == null
        ? this
        : next(member.withRole(role), times.withChange(now), group, awaitsGroupUntil);
  }

  /**
   * Removes the person. The time is recorded even for a non-member, so that no identity token
   * issued before it can admit them.
   */
  public MembershipState remove(Instant now) {
    return next(
        null,
        times.withRemoval(now),
        group == GroupStatus.ADD_PENDING ? group : GroupStatus.IN_STEP,
        null);
  }

  /** Storekey is about to ask the provider to add this member to the group. */
  public MembershipState requestGroup(Holder holder, Instant now) {
    return !seat().isHeldBy(holder) || needsGroup()
        ? this
        : next(member, times, GroupStatus.ADD_PENDING, now.plus(TIME_TO_REPEAT));
  }

  /**
   * The provider has added the person to the group, which confirms them. If they were removed
   * during the call, they are now in the group by mistake, and that must not readmit them.
   */
  public MembershipState confirmGroup(Holder holder, Instant now) {
    if (member == null) {
      return next(null, times, GroupStatus.ADD_PENDING, null);
    }
    return holder.isStill(member)
        ? next(member.confirmedAsOf(now), times.withChange(now), GroupStatus.ADDED, null)
        : this;
  }

  // Answers from a directory. Each is dated when Storekey asked, by Storekey's clock.

  /** Whether a report from this time is newer than everything that is known. */
  public boolean predates(Instant asOf) {
    return times.areAllBefore(asOf);
  }

  /** The directory lists the person with this role and status, as of its {@code confirmedAt}. */
  public MembershipState mirror(Membership reported) {
    Instant asOf = reported.confirmedAt();
    return predates(asOf) ? reportedAs(continuedAs(reported), asOf) : this;
  }

  /** The directory does not list the person. */
  public MembershipState mirrorRemoval(Instant asOf) {
    boolean awaited = awaitsGroupUntil != null && !awaitsGroupUntil.isBefore(asOf);
    return member != null && predates(asOf) && !awaited ? reportedAs(null, asOf) : this;
  }

  // Groups in an identity token. Each report is dated by the token's iat, by the provider's clock.

  /**
   * A token lists the account's group. A group has no roles, so a member keeps theirs.
   *
   * @param newcomer the membership for somebody who has none, confirmed at the token's {@code iat}
   */
  public MembershipState mirrorGroup(Membership newcomer) {
    Instant issuedAt = newcomer.confirmedAt();
    // If the provider's clock is fast, a token issued before the removal has an iat after it.
    boolean mayPredateRemoval = !issuedAt.minus(CLOCK_LEEWAY).isAfter(times.removedAt());
    if (mayPredateRemoval || !issuedAt.isAfter(times.reportedAt())) {
      return this;
    }
    if (member == null) {
      return group == GroupStatus.ADD_PENDING ? this : reportedAs(newcomer, issuedAt);
    }
    return predates(issuedAt)
        ? reportedAs(member.confirmedAsOf(issuedAt).withEmailOf(newcomer), issuedAt)
        : next(member.confirmedAsOf(issuedAt), times.withReport(issuedAt), group, awaitsGroupUntil);
  }

  /**
   * A token does not list the account's group. That removes the member only if the token was issued
   * late enough for the group to have appeared in it.
   */
  public MembershipState mirrorGroupAbsence(Instant issuedAt) {
    if (member == null) {
      return this;
    }
    Duration patience =
        switch (group) {
          case IN_STEP -> Duration.ZERO;
          case ADD_PENDING -> TIME_TO_REPEAT;
          case ADDED -> GROUP_DELAY;
        };
    boolean tooSoon = !issuedAt.isAfter(member.confirmedAt().plus(patience));
    return tooSoon ? this : mirrorRemoval(issuedAt);
  }

  private Membership continuedAs(Membership change) {
    return member == null ? change : change.continuing(member);
  }

  private MembershipState reportedAs(@Nullable Membership reported, Instant asOf) {
    return next(reported, times.withReport(asOf), GroupStatus.IN_STEP, null);
  }

  private MembershipState next(
      @Nullable Membership nextMember,
      MembershipTimes nextTimes,
      GroupStatus nextGroup,
      @Nullable Instant awaitsUntil) {
    return new MembershipState(
        nextMember,
        nextTimes,
        nextGroup,
        awaitsUntil,
        lapsesAfter(nextMember),
        later(updatedAt.plusMillis(1), nextTimes.latest()));
  }

  private Map<Role, Long> lapsesAfter(@Nullable Membership next) {
    if (next == null || (member != null && member.hasRoleAndStatusOf(next))) {
      return lapses;
    }
    Map<Role, Long> raised = new HashMap<>(lapses);
    Seat.lapsingWith(next.role(), next.status()).forEach(role -> raised.merge(role, 1L, Long::sum));
    return raised;
  }
}
