package dev.storekey.application.federation;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Assignments;
import dev.storekey.application.membership.Memberships;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes a person's membership what their identity provider says that it is. */
public final class ScimMemberships {
  /**
   * A change that has been checked and not yet made.
   *
   * @param role null to leave theirs as it is
   * @param active whether the provider says that they are active
   * @param created whether it says so by creating them
   * @param admission what their new membership gets; null if they are to get none
   */
  record Plan(
      AccountId account,
      Identity person,
      @Nullable AssignedRole role,
      boolean active,
      boolean created,
      @Nullable Assignment admission) {}

  private final Memberships memberships;
  private final Assignments assignments;
  private final PeopleByAddress addresses;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  public ScimMemberships(
      Memberships memberships,
      Assignments assignments,
      PeopleByAddress addresses,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this.memberships = memberships;
    this.assignments = assignments;
    this.addresses = addresses;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  /** Refuses a role that cannot be given. It changes nothing. */
  Plan plan(Provisioner by, ProvisionedUser user, ProvisionUsers.Draft draft, boolean created) {
    boolean active = Boolean.TRUE.equals(draft.active());
    boolean returns = active && user.state().wouldReturn(created, clock.instant());
    AssignedRole given = roleIn(draft.role(), by, user, returns);
    return new Plan(
        by.account().id(),
        new Identity(user.record().user(), by.connection().believed(draft.email())),
        given,
        active,
        created,
        returns ? admissionOf(user, given, by) : null);
  }

  /** True if it has made them a member. */
  boolean carryOut(Plan plan) {
    if (plan.active() && activate(plan)) {
      return true;
    }
    Identity person = plan.person();
    Instant now = clock.instant();
    UnaryOperator<MembershipState> update = state -> state.update(plan.role(), person.email(), now);
    MembershipState seen = memberships.stateOf(plan.account(), person.user());
    MembershipState next = update.apply(seen);
    if (!next.equals(seen)) {
      journal.record(
          changeTo(next, plan, now),
          () -> memberships.apply(plan.account(), person.user(), update),
          made ->
              Optional.of(changeTo(made.after(), plan, now))
                  .filter(any -> !Objects.equals(made.before().member(), made.after().member())));
    }
    return false;
  }

  private static AuditEvent changeTo(MembershipState state, Plan plan, Instant now) {
    Membership member = state.member();
    return AuditEvent.byScim(
        plan.account(),
        Action.MEMBER_CHANGED,
        member == null ? ActorId.of(plan.person().user()).value() : member.describe(),
        now);
  }

  /** Ends the user's membership, and any that the same person has under another id. */
  void deactivate(Provisioner by, ScimUser user) {
    deactivate(by, user.user());
    addresses
        .membersOutsideScim(user.account(), user.user(), user.profile().email())
        .forEach(other -> deactivate(by, other));
  }

  void deactivateIfMember(Provisioner by, UserId user) {
    if (memberships.find(by.account().id(), user).isPresent()) {
      deactivate(by, user);
    }
  }

  /**
   * Even the last owner, unless the token is orphaned. For somebody who is no member, it keeps the
   * default role and older invites from admitting them.
   */
  void deactivate(Provisioner by, UserId user) {
    AccountId account = by.account().id();
    Instant now = clock.instant();
    UnaryOperator<MembershipState> removal = state -> state.deactivate(now);
    journal.recordIf(
        AuditEvent.byScim(account, Action.MEMBER_REMOVED, ActorId.of(user).value(), now)
            .about(memberships.addressOf(account, user)),
        () ->
            (by.orphaned()
                    ? memberships
                        .applyKeepingAnOwner(account, user, removal)
                        .orElseThrow(ScimMemberships::lastOwner)
                    : memberships.apply(account, user, removal))
                .removedMember());
  }

  private Assignment admissionOf(
      ProvisionedUser user, @Nullable AssignedRole given, Provisioner by) {
    AssignedRole role =
        Optional.ofNullable(given)
            .or(
                () ->
                    user.lastRole()
                        .filter(last -> !assignments.roles().isReserved(by.account().id(), last)))
            .orElseGet(() -> usualRoleOf(by));
    if (assignments.roles().find(by.account().id(), role).isEmpty()) {
      throw Refusal.invalid(
          "roles",
          "must name a role, since "
              + (role == Role.UNKNOWN
                  ? "the default one would add to the last that they had"
                  : role.name() + " no longer allows anything"));
    }
    ShopSet limit =
        Optional.ofNullable(user.state().former()).map(Assignment::shops).orElse(ShopSet.ALL);
    return new Assignment(
        role,
        by.account().removedShops().takenFrom(limit),
        Optional.ofNullable(user.state().former()).map(Assignment::end).orElse(null));
  }

  /** False unless it admits them. */
  private boolean activate(Plan plan) {
    Instant now = clock.instant();
    Assignment admission = plan.admission();
    Membership member =
        admission == null
            ? null
            : Membership.joining(
                    plan.account(),
                    plan.person(),
                    Role.UNKNOWN,
                    MembershipStatus.ACTIVE,
                    entropy,
                    now)
                .assigned(admission);
    BooleanSupplier change =
        () ->
            memberships
                .apply(
                    plan.account(),
                    plan.person().user(),
                    state -> state.activate(member, plan.created()))
                .addedMember();
    return member == null
        ? change.getAsBoolean()
        : journal.recordIf(
            AuditEvent.byScim(plan.account(), Action.MEMBER_ADDED, member.describe(), now), change);
  }

  /**
   * Null if no role is named, or the one that they have. A provider sends back what it has read,
   * and that must pass even for an owner.
   */
  private @Nullable AssignedRole roleIn(
      @Nullable String name, Provisioner by, ProvisionedUser user, boolean returns) {
    if (name == null) {
      return null;
    }
    if (name.isEmpty()) {
      // Having no role must add no scope to the one that they had.
      AssignedRole usual = usualRoleOf(by);
      return user.lastRole()
          .map(last -> assignments.roles().narrowerOf(by.account().id(), usual, last))
          .orElse(usual);
    }
    boolean held = user.lastRole().filter(role -> role.name().equalsIgnoreCase(name)).isPresent();
    return held && !returns
        ? null
        : assignments.roleBelowOwner(by.account().tenant(), "roles", name);
  }

  /** The connection's default role may have become the support role since it was set. */
  private AssignedRole usualRoleOf(Provisioner by) {
    AssignedRole usual = by.connection().terms().usualRole();
    return assignments.roles().isReserved(by.account().id(), usual) ? Role.UNKNOWN : usual;
  }

  private static Refusal lastOwner() {
    return Reason.LAST_OWNER.because(
        "This token's holder is no longer an owner, so it cannot remove the workspace's last one. Ask that owner to make a new token.");
  }
}
