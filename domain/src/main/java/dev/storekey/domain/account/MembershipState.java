package dev.storekey.domain.account;

import static dev.storekey.domain.account.MembershipTimes.NEVER;
import static dev.storekey.domain.account.MembershipTimes.later;
import static java.util.Objects.requireNonNull;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is known about one person in one account, and every way in which that can change.
 * Each transition is a pure function. One that does not apply returns the same state.
 *
 * @param member absent if the person never joined, or has been removed
 * @param former the role, shops and end that somebody who is no member last had. It is kept only
 *     for the people of an account's own identity provider, and for those who had an end.
 * @param expiry the last, until it has been recorded and they are a member again
 * @param awaitsGroupUntil set by {@link #join} and {@link #requestGroup} while Storekey waits for
 *     the provider to add the member to the account's group. Until that deadline, a directory
 *     report that omits the member is ignored.
 * @param reportedRole the role that the directory last reported for this member, if it has
 * @param lapses see {@link MemberHistory}
 * @param deactivated whether the last that the account's identity provider said of them is that
 *     they are inactive. Only its taking that back readmits them.
 * @param updatedAt rises with every transition, so a store can use it to compare and set. It is
 *     never earlier than any other time here, and no rule depends on it.
 */
public record MembershipState(
    @Nullable Membership member,
    @Nullable Assignment former,
    @Nullable Expiry expiry,
    MembershipTimes times,
    GroupState group,
    @Nullable Instant awaitsGroupUntil,
    @Nullable Role reportedRole,
    Map<Role, Long> lapses,
    boolean deactivated,
    Instant updatedAt) {
  /** The state of a person about whom the account has nothing stored. */
  public static final MembershipState NONE =
      new MembershipState(
          null,
          null,
          null,
          MembershipTimes.NONE,
          GroupState.NONE,
          null,
          null,
          Map.of(),
          false,
          NEVER);

  public MembershipState {
    // A count of zero and a missing count mean the same, and must compare as equal.
    Map<Role, Long> counted = new HashMap<>(lapses);
    counted.values().removeIf(count -> count == 0);
    lapses = Map.copyOf(counted);
  }

  /** The part of this state that decides whether an invite is valid and can be accepted. */
  public MemberHistory history() {
    Instant removedAt = later(times.removedAt(), times.reportedAt());
    return new MemberHistory(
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
    return member != null && group.missing();
  }

  // Memberships that have an end.

  /**
   * This state as it is at a time. A membership whose end has passed is over, as if it had been
   * removed then.
   */
  public MembershipState asOf(Instant now) {
    if (member == null || !member.hasEndedAt(now)) {
      return this;
    }
    Instant end = requireNonNull(member.end().at());
    return remove(end)
        .withFormer(Assignment.of(member))
        .with(new Expiry(end, member.email(), /* recorded= */ false));
  }

  /**
   * Whether they are no member, and the end that they last had has passed. No directory or identity
   * provider readmits them then.
   */
  public boolean hasExpiredAt(Instant now) {
    return former != null && former.endAfter(End.NEVER).hasPassedAt(now);
  }

  /** The expiry that the audit trail has yet to be told of. It may be still to come. */
  public Optional<Instant> nextExpiry() {
    return expiry != null && !expiry.recorded()
        ? Optional.of(expiry.at())
        : Optional.ofNullable(member).map(present -> present.end().at());
  }

  public MembershipState withExpiryRecorded() {
    return expiry == null || expiry.recorded()
        ? this
        : with(
            member == null
                ? new Expiry(expiry.at(), expiry.address(), /* recorded= */ true)
                : null);
  }

  // Changes made in Storekey.

  /**
   * The state of an account's first owner. It replaces only {@link #NONE}, so storing it again does
   * not bring back an owner who has left.
   */
  public static MembershipState ofFounder(Membership founder) {
    return NONE.put(founder);
  }

  /** The platform adds or changes a member, which also confirms them. A member's limit stays. */
  public MembershipState put(Membership given) {
    return put(given, new Assignment(given.role(), null));
  }

  /**
   * Adds or changes a member. What the assignment leaves out stays, and for somebody who last had
   * an end, it stays as it was then.
   */
  public MembershipState put(Membership given, Assignment assignment) {
    if (hasExpiredAt(given.confirmedAt()) && assignment.end() == null) {
      throw Refusal.invalid(
          "expires_at",
          "is required, since this person's membership has reached its end. Give a later time, or null for no end");
    }
    Membership base =
        former != null && former.end() != null ? given.assigned(former) : continuedAs(given);
    GroupState nextGroup = member == null ? group.asMissing() : group;
    return next(base.assigned(assignment), times.withChange(given.confirmedAt()), nextGroup, null);
  }

  /** An invite admits somebody who is not a member, unless they were removed after it was made. */
  public MembershipState join(Membership invited, Instant invitedAt, Instant awaitsUntil) {
    if (member != null || history().wasRemovedSince(invitedAt)) {
      return this;
    }
    return next(invited, times.withChange(invited.confirmedAt()), group.asMissing(), awaitsUntil);
  }

  /**
   * A connection's default role admits somebody who was never removed. An end that they had stays.
   */
  public MembershipState joinAtLogin(Membership newcomer) {
    Instant now = newcomer.confirmedAt();
    return hasExpiredAt(now) ? this : join(withFormerEnd(newcomer), NEVER, now);
  }

  public MembershipState noteLogin(Instant now) {
    return member == null || !member.isLastLoginStaleAt(now)
        ? this
        : next(member.with(member.tenure().afterLogin(now)), times, group, awaitsGroupUntil);
  }

  /**
   * An owner changes a member's role or shops. That does not show that the directory lists them.
   */
  public MembershipState assign(Assignment assignment, Instant now) {
    return member == null
        ? this
        : next(member.assigned(assignment), times.withChange(now), group, awaitsGroupUntil);
  }

  /**
   * The account's identity provider updates a member. Whatever is null stays as it is, and so does
   * an owner's role. For somebody who is no member, the role is kept for their return.
   */
  public MembershipState update(@Nullable AssignedRole role, @Nullable Email email, Instant now) {
    if (member == null) {
      return role == null ? this : toReturnAs(role);
    }
    Membership updated = member.updated(role, email);
    return updated.equals(member)
        ? this
        : next(updated, times.withChange(now), group, awaitsGroupUntil);
  }

  /**
   * Removes the person. The time is recorded even for a non-member, so that no identity token
   * issued before it can admit them.
   */
  public MembershipState remove(Instant now) {
    return next(null, times.withRemoval(now), group.removed(now), null);
  }

  /** The account's identity provider says that the person is inactive, or deletes them. */
  public MembershipState deactivate(Instant now) {
    return remove(now).withDeactivated(true);
  }

  /**
   * Whether the provider's saying that they are active would make them a member. Providers say so
   * with every change, so it undoes only the provider's own removal.
   */
  public boolean wouldReturn(boolean created, Instant now) {
    return member == null && (deactivated || created) && !hasExpiredAt(now);
  }

  /**
   * The account's identity provider says that the person is active.
   *
   * @param returning their membership, if this gives them one
   * @param created whether it says so by creating them
   */
  public MembershipState activate(@Nullable Membership returning, boolean created) {
    if (returning != null && wouldReturn(created, returning.confirmedAt())) {
      Instant now = returning.confirmedAt();
      return next(withFormerEnd(returning), times.withChange(now), group.asMissing(), now)
          .withDeactivated(false);
    }
    return member == null ? this : withDeactivated(false);
  }

  /**
   * The member's connection has gone. That ends the membership, and is no removal of the person.
   */
  public MembershipState disconnect(Instant now) {
    if (member == null) {
      return this;
    }
    return member.isActive()
        ? next(null, MembershipTimes.NONE, GroupState.NONE, null)
        : remove(now);
  }

  /**
   * Somebody new to a connection takes on the removal, role and shops that they had under an
   * earlier one.
   */
  public MembershipState inherit(MembershipState earlier) {
    if (!equals(NONE)) {
      return this;
    }
    MembershipState left = earlier.disconnect(earlier.updatedAt);
    return new MembershipState(
        null,
        left.former,
        null,
        left.times,
        GroupState.NONE,
        null,
        null,
        Map.of(),
        left.deactivated,
        left.updatedAt);
  }

  /**
   * Storekey is about to ask the provider to add this member to the group.
   *
   * @param knownMissing whether the caller knows that the group does not have them
   */
  public MembershipState requestGroup(Holder holder, boolean knownMissing, Instant now) {
    if (!history().isHeldBy(holder)) {
      return this;
    }
    GroupState requested = (knownMissing ? group.asMissing() : group).requested(now);
    boolean startsWaiting = requested.missing() && awaitsGroupUntil == null;
    return next(
        member,
        times,
        requested,
        startsWaiting ? now.plus(GroupState.TIME_TO_REPEAT) : awaitsGroupUntil);
  }

  /**
   * The provider has added the person to the group, which confirms them. If they were removed
   * during the call, they are now in the group by mistake, and that must not readmit them.
   */
  public MembershipState confirmGroup(Holder holder, Instant now) {
    if (member == null) {
      return next(null, times, group.requested(now), null);
    }
    return holder.isStill(member)
        ? next(member.confirmedAsOf(now), times.withChange(now), GroupState.added(now), null)
        : this;
  }

  /** The provider has taken somebody who was added by mistake out of the group again. */
  public MembershipState confirmGroupRemoval(Instant now) {
    return member == null ? next(null, times.withRemoval(now), GroupState.NONE, null) : this;
  }

  // Answers from a directory. Each is dated when Storekey asked, by Storekey's clock.

  /** Whether a report from this time is newer than everything that is known. */
  public boolean predates(Instant asOf) {
    return times.areAllBefore(asOf);
  }

  /**
   * The directory lists the person with this role and status, as of its {@code confirmedAt}. Their
   * limit stays, and a custom role stays until the directory's role for them changes.
   */
  public MembershipState mirror(Membership reported) {
    Instant asOf = reported.confirmedAt();
    if (!predates(asOf) || hasExpiredAt(asOf)) {
      return this;
    }
    Membership stored = continuedAs(reported);
    Role role = (Role) reported.role();
    boolean sameRole = reportedRole == null || reportedRole == role;
    if (sameRole && member != null && member.role() instanceof CustomRole.Ref custom) {
      stored = stored.with(custom, stored.limit());
    }
    MembershipState next = reportedAs(stored, asOf);
    return new MembershipState(
        stored,
        null,
        next.expiry,
        next.times,
        next.group,
        null,
        role,
        next.lapses,
        deactivated,
        next.updatedAt);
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
    boolean mayPredateRemoval = !issuedAt.isAfter(times.removedAt().plus(GroupState.DELAY));
    if (mayPredateRemoval || !issuedAt.isAfter(times.reportedAt())) {
      return this;
    }
    if (member == null) {
      boolean mayPredateReport =
          !issuedAt.isAfter(times.reportedAt().plus(GroupState.SIGN_IN_TIME));
      return mayPredateReport || group.hasUnansweredRequest() || hasExpiredAt(issuedAt)
          ? this
          : reportedAs(newcomer, issuedAt);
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
    return member != null && group.wouldShowIn(issuedAt, member) ? mirrorRemoval(issuedAt) : this;
  }

  // Corrections to what earlier releases stored.

  /** The shops that they are limited to, or last were. */
  public ShopSet limit() {
    return member != null
        ? member.limit()
        : former == null ? ShopSet.ALL : former.limitAfter(ShopSet.ALL);
  }

  public MembershipState limitedTo(ShopSet shops) {
    return member != null
        ? next(member.with(member.role(), shops), times, group, awaitsGroupUntil)
        : withFormer(former == null ? null : new Assignment(former.role(), shops, former.end()));
  }

  /** Their removal was only the end of their connection. */
  public MembershipState asDisconnected() {
    return history().removedAt() == null
        ? this
        : next(null, MembershipTimes.NONE, GroupState.NONE, null);
  }

  public MembershipState withDeactivated(boolean inactive) {
    return inactive == deactivated
        ? this
        : new MembershipState(
            member,
            former,
            expiry,
            times,
            group,
            awaitsGroupUntil,
            reportedRole,
            lapses,
            inactive,
            updatedAt.plusMillis(1));
  }

  private MembershipState toReturnAs(AssignedRole role) {
    Assignment next =
        former == null
            ? new Assignment(role, ShopSet.ALL)
            : new Assignment(role, former.shops(), former.end());
    return next.equals(former) ? this : withFormer(next);
  }

  private MembershipState withFormer(@Nullable Assignment last) {
    return new MembershipState(
        null, last, expiry, times, group, null, null, lapses, deactivated, updatedAt.plusMillis(1));
  }

  private MembershipState with(@Nullable Expiry last) {
    return new MembershipState(
        member,
        former,
        last,
        times,
        group,
        awaitsGroupUntil,
        reportedRole,
        lapses,
        deactivated,
        updatedAt.plusMillis(1));
  }

  private Membership withFormerEnd(Membership returning) {
    return returning.assigned(
        new Assignment(returning.role(), null, former == null ? null : former.end()));
  }

  private @Nullable Assignment formerOnceRemoved() {
    return member != null && (member.end().isSet() || ConnectionId.of(member.user()).isPresent())
        ? Assignment.of(member)
        : former;
  }

  private Membership continuedAs(Membership change) {
    return member == null ? change : change.continuing(member);
  }

  private MembershipState reportedAs(@Nullable Membership reported, Instant asOf) {
    GroupState nextGroup = reported == null ? GroupState.NONE : group.seen(asOf);
    return next(reported, times.withReport(asOf), nextGroup, null);
  }

  private MembershipState next(
      @Nullable Membership nextMember,
      MembershipTimes nextTimes,
      GroupState nextGroup,
      @Nullable Instant awaitsUntil) {
    return new MembershipState(
        nextMember,
        nextMember == null ? formerOnceRemoved() : null,
        nextMember != null && expiry != null && expiry.recorded() ? null : expiry,
        nextTimes,
        nextGroup,
        awaitsUntil,
        nextMember == null ? null : reportedRole,
        history().lapsesAfter(nextMember),
        deactivated,
        later(updatedAt.plusMillis(1), nextTimes.latest()));
  }
}
