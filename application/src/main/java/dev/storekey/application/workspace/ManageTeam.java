package dev.storekey.application.workspace;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Assignments;
import dev.storekey.application.membership.GroupSync;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Expiry;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets a workspace's members manage its team. Unlike the platform, they cannot remove or demote the
 * last owner.
 */
public final class ManageTeam {
  private final Memberships memberships;
  private final Assignments assignments;
  private final TeamSettings settings;
  private final Journal journal;
  private final InstantSource clock;
  private final Entropy entropy;
  private final GroupSync groupSync;

  public ManageTeam(
      Memberships memberships,
      Assignments assignments,
      TeamSettings settings,
      Journal journal,
      InstantSource clock,
      Entropy entropy,
      GroupSync groupSync) {
    this.assignments = assignments;
    this.memberships = memberships;
    this.settings = settings;
    this.journal = journal;
    this.clock = clock;
    this.entropy = entropy;
    this.groupSync = groupSync;
  }

  public Page<Membership> members(Teammate by, PageRequest page) {
    return memberships
        .in(by.actor().require(), page)
        .map(member -> member.without(by.account().removedShops()).seenWithin(by.actor().grant()));
  }

  /** One member, for an owner who is about to change them. */
  public Membership member(Teammate by, UserId user) {
    by.requireOwner();
    return memberships
        .find(by.account().id(), user)
        .orElseThrow(ManageTeam::noSuchMember)
        .without(by.account().removedShops());
  }

  /** The whole team, for an owner's review of access. It is read as the stream is consumed. */
  public Stream<Membership> everybody(Teammate by) {
    by.requireOwner();
    return Page.stream(page -> members(by, page));
  }

  /** Empty unless somebody who is still a member invited them. */
  public Optional<Email> addressOfInviter(Membership member) {
    return Optional.ofNullable(member.tenure().invitedBy())
        .flatMap(inviter -> memberships.find(member.account(), inviter))
        .map(Membership::email);
  }

  /** Whether a member has this address. It reads the whole team, so it is only for a warning. */
  public boolean hasMemberWith(Teammate by, Email email) {
    return Page.<Membership>stream(page -> members(by, page))
        .anyMatch(member -> member.email() != null && member.email().isSameAs(email));
  }

  /**
   * Changes a member, or readmits one whose membership has expired. It takes the name of a built-in
   * or a custom role. Null {@code shops} or {@code end} leave that as it is.
   */
  public Membership assign(
      Teammate by,
      UserId user,
      String role,
      @Nullable ShopSet shops,
      @Nullable End end,
      Precondition expected) {
    Tenant tenant = by.requireOwner().tenant();
    settings.requireEditable();
    RemovedShops removed = by.account().removedShops();
    Instant now = clock.instant();
    UnaryOperator<MembershipState> checked =
        state -> requireAsExpected(expected, state, by.account(), user, now);
    // Also before the request is judged, since what makes it invalid may be that very change.
    MembershipState seen = checked.apply(memberships.stateOf(tenant.accountId(), user));
    Assignment assignment = assignments.forPerson(tenant, role, shops, end);
    UnaryOperator<MembershipState> change =
        state ->
            checked.apply(state).member() != null
                ? state.assign(assignment, now)
                : state.put(returning(state, tenant.accountId(), user, now), assignment);
    Function<Memberships.Transition, AuditEvent> eventOf =
        step ->
            step.addedMember()
                ? AuditEvent.by(
                    by.actor(),
                    Action.MEMBER_ADDED,
                    requireNonNull(step.after().member()).without(removed).describe(),
                    now)
                : AuditEvent.by(
                    by.actor(),
                    Action.MEMBER_CHANGED,
                    ActorId.of(user).value() + " " + assignment.describe(),
                    now);
    Memberships.Transition made =
        journal.record(
            eventOf.apply(new Memberships.Transition(seen, change.apply(seen))),
            () ->
                memberships
                    .applyKeepingAnOwner(tenant.accountId(), user, change)
                    .orElseThrow(ManageTeam::lastOwner),
            eventOf.andThen(Optional::of));
    Membership member = requireNonNull(made.after().member());
    if (made.addedMember()) {
      groupSync.add(member);
    }
    return member.without(removed);
  }

  private Membership returning(
      MembershipState expired, AccountId account, UserId user, Instant now) {
    Identity person =
        new Identity(user, Optional.ofNullable(expired.expiry()).map(Expiry::address).orElse(null));
    return Membership.joining(account, person, Role.UNKNOWN, MembershipStatus.ACTIVE, entropy, now);
  }

  private static MembershipState requireAsExpected(
      Precondition expected, MembershipState state, Account account, UserId user, Instant now) {
    Membership member = state.member();
    expected.require("member", member == null ? null : member.without(account.removedShops()));
    if (member == null && !(state.hasExpiredAt(now) && account.canHave(user))) {
      throw noSuchMember();
    }
    return state;
  }

  /** Anyone may leave, and only an owner may remove somebody else. A repeat is no error. */
  public void remove(Teammate by, UserId user, Precondition expected) {
    boolean leaving = user.equals(by.person().user());
    Permit permit = leaving ? by.requireMember() : by.requireOwner();
    settings.requireEditable();
    // The store enforces the last-owner rule. Checking early avoids taking the last owner out of
    // the provider's group only to put them back.
    if (leaving
        && by.membership().isActiveOwner()
        && Page.<Membership>stream(page -> memberships.in(permit, page))
            .noneMatch(
                other ->
                    other.isActiveOwner()
                        && !other.user().equals(user)
                        && by.account().admits(other.user()))) {
      throw lastOwner();
    }
    Memberships.Change change =
        groupSync.remove(
            new Memberships.Removal(by.account().id(), user, /* keepAnOwner= */ true),
            member -> expected.require("member", member.without(by.account().removedShops())),
            now -> AuditEvent.by(by.actor(), Action.MEMBER_REMOVED, ActorId.of(user).value(), now));
    if (change == Memberships.Change.LAST_OWNER) {
      throw lastOwner();
    }
  }

  private static Refusal lastOwner() {
    return Reason.LAST_OWNER.because(
        "A workspace must keep an owner who can sign in. Make somebody else one first.");
  }

  static Refusal noSuchMember() {
    return Reason.NOT_FOUND.because(
        "The workspace has no such member. To add somebody, invite them.");
  }
}
