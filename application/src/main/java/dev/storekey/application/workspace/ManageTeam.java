package dev.storekey.application.workspace;

import dev.storekey.application.port.Groups;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.port.Position;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A workspace's own say over its members. Unlike the platform, it cannot do without an owner. */
public final class ManageTeam {
  private final Memberships memberships;
  private final Groups groups;
  private final TeamSettings settings;
  private final Journal journal;
  private final InstantSource clock;

  public ManageTeam(
      Memberships memberships,
      Groups groups,
      TeamSettings settings,
      Journal journal,
      InstantSource clock) {
    this.memberships = memberships;
    this.groups = groups;
    this.settings = settings;
    this.journal = journal;
    this.clock = clock;
  }

  public Page<Membership> members(Teammate by, PageRequest page) {
    return page.cut(
        memberships.in(by.actor().require()),
        member -> Position.alphabetical(member.user().value()));
  }

  public Membership setRole(Teammate by, UserId user, Role role) {
    by.requireOwner();
    settings.requireEditable();
    change(by, user, role, Action.MEMBER_CHANGED, " " + role);
    return memberships.find(by.account().id(), user).orElseThrow(ManageTeam::noSuchMember);
  }

  /**
   * Anyone may leave, and a repeat is no error. The provider's group goes first: were it left
   * behind, the person's next token would let them in again.
   */
  public void remove(Teammate by, UserId user) {
    Permit permit = user.equals(by.person().user()) ? by.requireMember() : by.requireOwner();
    settings.requireEditable();
    if (user.equals(by.person().user())
        && by.membership().isActiveOwner()
        && memberships.in(permit).stream()
            .noneMatch(other -> other.isActiveOwner() && !other.user().equals(user))) {
      throw lastOwner();
    }
    groups.remove(by.account().id(), user);
    try {
      change(by, user, null, Action.MEMBER_REMOVED, "");
    } catch (Refusal refusal) {
      if (refusal.reason() == Reason.LAST_OWNER) {
        // The other owner left meanwhile.
        groups.add(by.account().id(), user);
      }
      throw refusal;
    }
  }

  private static Refusal lastOwner() {
    return Reason.LAST_OWNER.because(
        "A workspace must keep an owner. Make somebody else one first.");
  }

  static Refusal noSuchMember() {
    return Reason.NOT_FOUND.because(
        "The workspace has no such member. To add somebody, invite them.");
  }

  private void change(Teammate by, UserId user, @Nullable Role role, Action action, String detail) {
    Instant now = clock.instant();
    AuditEvent event = AuditEvent.by(by.actor(), action, ActorId.of(user).value() + detail, now);
    Memberships.Change change =
        journal.record(
            () -> memberships.changeKeepingAnOwner(by.account().id(), user, role, now),
            made -> Optional.of(event).filter(any -> made == Memberships.Change.MADE));
    if (change == Memberships.Change.LAST_OWNER) {
      throw lastOwner();
    }
  }
}
