package dev.storekey.application.workspace;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.Assignments;
import dev.storekey.application.port.Invites;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.port.Store;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.Seat;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes, lists and withdraws a workspace's invites. */
public final class ManageInvites {
  private final Invites invites;
  private final Memberships memberships;
  private final Assignments assignments;
  private final TeamSettings settings;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  /** The stored invite, and the only copy of its text. */
  public record Issued(Invite invite, Secret text) {}

  /**
   * An invite as it was asked for.
   *
   * @param role null for {@link ManageInvites#usualRoleFrom}
   * @param shops null for the inviter's own
   * @param formKey if not null, no second invite is made for the same key
   */
  public record Order(
      @Nullable String role,
      @Nullable ShopSet shops,
      @Nullable Email email,
      long maxUses,
      @Nullable String formKey) {}

  /** Invites only to built-in roles, and every shop. Prefer the other constructor. */
  public ManageInvites(
      Invites invites,
      Memberships memberships,
      TeamSettings settings,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this(invites, memberships, Assignments.PLAIN, settings, journal, entropy, clock);
  }

  public ManageInvites(
      Invites invites,
      Memberships memberships,
      Assignments assignments,
      TeamSettings settings,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this.assignments = assignments;
    this.invites = invites;
    this.memberships = memberships;
    this.settings = settings;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  /**
   * If {@code role} is null, the invite is for MEMBER, or the inviter's own role if that is lower.
   */
  public Issued create(Teammate by, @Nullable Role role, @Nullable Email email, long maxUses) {
    return create(by, new Order(role == null ? null : role.name(), null, email, maxUses, null));
  }

  public Issued create(Teammate by, Order order) {
    by.requireMember();
    settings.requireEditable();
    Invite.Terms terms = termsOf(by, order);
    // Read the inviter's role and lapse counter together, so that a concurrent demotion is either
    // seen here or makes the invite void.
    Seat seat = memberships.seatOf(by.account().id(), by.person().user());
    Membership giver = seat.member();
    if (giver == null || !mayGive(giver, by, terms.assignedRole())) {
      throw Reason.OWNER_REQUIRED.because(
          "You can invite people only to a role that allows no more than your own.");
    }
    Grant own = by.actor().grant().cappedAt(giver.shops());
    own.requireSomeShop();
    if (!own.shops().covers(terms.shops())) {
      throw Reason.SHOP_NOT_IN_GRANT.because("You can invite people only to shops that you have.");
    }
    if (!terms.assignment().isPlain() && !invites.keepsAssignments()) {
      throw Store.lacks("invites to some shops");
    }
    Instant now = clock.instant();
    InviteText text = textFor(by, order.formKey());
    Invite invite =
        new Invite(
            text.id(),
            text.secret().hash(),
            by.account().id(),
            by.membership().holder(),
            seat.lapsesFor(terms.assignedRole()),
            terms,
            now,
            now.plus(settings.inviteLifetime()),
            0,
            false,
            Map.of(),
            List.of());
    journal.recordAlways(
        AuditEvent.by(
            by.actor(),
            Action.INVITE_CREATED,
            invite.id() + " " + terms.assignment().describe(),
            now),
        () -> invites.add(invite));
    return new Issued(invite, text.whole());
  }

  /**
   * The role of an invite that names none: MEMBER, or the inviter's own if they may not give that.
   */
  public static AssignedRole usualRoleFrom(Teammate by) {
    return by.membership().role().mayGive(Role.MEMBER)
        ? Role.MEMBER
        : by.membership().assignedRole();
  }

  /** Whether this member may invite people to the role. */
  public boolean mayGive(Teammate by, AssignedRole role) {
    return mayGive(by.membership(), by, role);
  }

  /** A session gives no custom role beyond its own scopes, though its holder's role has widened. */
  private boolean mayGive(Membership giver, Teammate by, AssignedRole role) {
    RoleScopes roles = assignments.roles();
    return roles.mayGive(giver, role)
        && (role instanceof Role
            || by.isOwner()
            || roles
                .find(giver.account(), role)
                .filter(by.actor().grant().scopes()::containsAll)
                .isPresent());
  }

  private Invite.Terms termsOf(Teammate by, Order order) {
    Tenant tenant = by.account().tenant();
    String usual = usualRoleFrom(by).name();
    AssignedRole role =
        assignments
            .forPerson(tenant, requireNonNullElse(order.role(), usual), order.shops())
            .role();
    ShopSet shops =
        role == Role.OWNER
            ? ShopSet.ALL
            : requireNonNullElse(order.shops(), by.actor().grant().shops());
    return new Invite.Terms(role, shops, order.email(), order.maxUses());
  }

  private InviteText textFor(Teammate by, @Nullable String formKey) {
    if (formKey == null) {
      return InviteText.generate(entropy);
    }
    InviteText text = InviteText.generate(entropy, by.membership().id(), formKey);
    if (invites.find(text.id()).isPresent()) {
      throw Reason.VERSION_CONFLICT.because(
          "That invite has been made already, and its link is shown only once. If you lost it, withdraw the invite and make another.");
    }
    return text;
  }

  /**
   * The invites that can still be accepted. An owner sees them all, and anyone else only their own.
   */
  public Page<Invite> list(Teammate by, PageRequest page) {
    Permit permit = by.requireMember();
    Instant now = clock.instant();
    Map<UserId, Seat> inviters = new HashMap<>();
    Function<UserId, Seat> read = user -> memberships.seatOf(by.account().id(), user);
    return page.filter(
        next -> endingAtFirstExpired(invites.of(permit, next), now),
        invite ->
            invite.isOpenAt(now)
                && isManagedBy(invite, by)
                && by.actor().grant().shops().covers(invite.terms().shops())
                && invite.isBackedBy(
                    inviters.computeIfAbsent(invite.inviter().user(), read), assignments.roles()),
        Invites::positionOf);
  }

  public void withdraw(Teammate by, String id) {
    by.requireMember();
    AuditEvent event =
        AuditEvent.by(
            by.actor(),
            Action.INVITE_WITHDRAWN,
            Text.id("invite_id", id, Text.NAME_LENGTH),
            clock.instant());
    while (true) {
      Invite invite =
          invites
              .find(id)
              .filter(found -> isManagedBy(found, by))
              .orElseThrow(
                  () -> Reason.NOT_FOUND.because("You have no such invite in this workspace."));
      if (invite.withdrawn()
          || journal.recordIf(event, () -> invites.advanceTo(invite.asWithdrawn()))) {
        return;
      }
    }
  }

  /** Every invite after an expired one has expired too, so there is no need to read on. */
  private static Page<Invite> endingAtFirstExpired(Page<Invite> page, Instant now) {
    boolean reached = page.items().stream().anyMatch(invite -> !now.isBefore(invite.expiresAt()));
    return reached ? new Page<>(page.items(), null) : page;
  }

  private static boolean isManagedBy(Invite invite, Teammate by) {
    return invite.account().equals(by.account().id())
        && (by.isOwner() || invite.inviter().user().equals(by.person().user()));
  }
}
