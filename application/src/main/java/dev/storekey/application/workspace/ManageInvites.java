package dev.storekey.application.workspace;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.Invites;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Role;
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
  private final TeamSettings settings;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  /** The stored invite, and the only copy of its text. */
  public record Issued(Invite invite, Secret text) {}

  public ManageInvites(
      Invites invites,
      Memberships memberships,
      TeamSettings settings,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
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
    by.requireMember();
    settings.requireEditable();
    Role own = by.membership().role();
    Invite.Terms terms =
        new Invite.Terms(
            requireNonNullElse(role, own.mayGive(Role.MEMBER) ? Role.MEMBER : own), email, maxUses);
    // Read the inviter's role and lapse counter together, so that a concurrent demotion is either
    // seen here or makes the invite void.
    Seat seat = memberships.seatOf(by.account().id(), by.person().user());
    if (!seat.mayGive(terms.role())) {
      throw Reason.OWNER_REQUIRED.because(
          "You can invite people only to your own role, or a lower one.");
    }
    Instant now = clock.instant();
    InviteText text = InviteText.generate(entropy);
    Invite invite =
        new Invite(
            text.id(),
            text.secret().hash(),
            by.account().id(),
            by.membership().holder(),
            seat.lapsesOf(terms.role()),
            terms,
            now,
            now.plus(settings.inviteLifetime()),
            0,
            false,
            Map.of(),
            List.of());
    journal.recordAlways(
        AuditEvent.by(by.actor(), Action.INVITE_CREATED, invite.id() + " " + terms.role(), now),
        () -> invites.add(invite));
    return new Issued(invite, text.whole());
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
                && invite.isBackedBy(inviters.computeIfAbsent(invite.inviter().user(), read)),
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
        && (by.membership().isActiveOwner() || invite.inviter().user().equals(by.person().user()));
  }
}
