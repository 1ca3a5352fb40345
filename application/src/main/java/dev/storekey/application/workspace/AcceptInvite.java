package dev.storekey.application.workspace;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Groups;
import dev.storekey.application.port.Invites;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Throttle;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a person in. The use is claimed first and the member added last, so stopping grants nothing.
 */
public final class AcceptInvite {
  private final Invites invites;
  private final Memberships memberships;
  private final Accounts accounts;
  private final Groups groups;
  private final TeamSettings settings;
  private final Throttle throttle;
  private final Journal journal;
  private final InstantSource clock;

  public record Invitation(Account account, Invite invite) {}

  public AcceptInvite(
      Invites invites,
      Memberships memberships,
      Accounts accounts,
      Groups groups,
      TeamSettings settings,
      Throttle throttle,
      Journal journal,
      InstantSource clock) {
    this.invites = invites;
    this.memberships = memberships;
    this.accounts = accounts;
    this.groups = groups;
    this.settings = settings;
    this.throttle = throttle;
    this.journal = journal;
    this.clock = clock;
  }

  /** What accepting would do. It changes nothing, so a mail scanner cannot use the link up. */
  public Invitation preview(Person person, Secret text) {
    Invite invite = find(person.requireAccountWide().identity(), text);
    if (!invite.uses().containsKey(person.user())) {
      requireUsable(invite, person.identity());
    }
    return new Invitation(accounts.get(invite.account()), invite);
  }

  public Invitation accept(Person person, Secret text) {
    SessionActor session = person.requireAccountWide().session();
    return accept(person.identity(), session == null ? null : session.login().jwt(), text);
  }

  /** For somebody who has just proved who they are, and has no workspace to get a session in. */
  public void acceptAtLogin(Identity person, Secret text) {
    accept(person, null, text);
  }

  private Invitation accept(Identity person, @Nullable JwtId jwtId, Secret text) {
    Invite invite = find(person, text);
    while (!invite.uses().containsKey(person.user())) {
      requireUsable(invite, person);
      Optional<Membership> already = memberships.find(invite.account(), person.user());
      if (already.isPresent()) {
        if (!already.get().isActive()) {
          throw Membership.pending();
        }
        return new Invitation(accounts.get(invite.account()), invite);
      }
      invites.advanceTo(invite.usedBy(person.user(), clock.instant()));
      invite = invites.find(invite.id()).orElseThrow(Invite::gone);
    }
    seat(invite, invite.membershipOf(person).orElseThrow(), jwtId);
    return new Invitation(accounts.get(invite.account()), invite);
  }

  private void seat(Invite invite, Membership member, @Nullable JwtId jwtId) {
    if (!invite.withdrawn() && clock.instant().isBefore(invite.expiresAt()) && isBacked(invite)) {
      AuditEvent event =
          new AuditEvent(
              member.account(),
              clock.instant(),
              Source.API,
              ActorId.of(member.user()),
              jwtId,
              Action.MEMBER_ADDED,
              member.describe());
      journal.recordIf(event, () -> memberships.join(member));
    }
    if (memberships.heldBy(member.account(), member.holder()).isEmpty()) {
      throw Invite.gone();
    }
    groups.add(member.account(), member.user());
  }

  private Invite find(Identity person, Secret text) {
    settings.requireEditable();
    Supplier<Optional<Invite>> lookUp =
        () ->
            InviteText.tryParse(text)
                .flatMap(
                    parts ->
                        invites
                            .find(parts.id())
                            .filter(found -> found.secretHash().matches(parts.secret())));
    return throttle
        .attempt("invite " + person.user().value(), lookUp, Optional::isEmpty)
        .orElseThrow(
            () ->
                Reason.INVALID_INVITE.because(
                    "That is not an invite. Check that the link was copied whole."));
  }

  private void requireUsable(Invite invite, Identity person) {
    if (!invite.isOpenAt(clock.instant()) || !isBacked(invite)) {
      throw Invite.gone();
    }
    invite.requireMeantFor(person);
  }

  private boolean isBacked(Invite invite) {
    return memberships
        .find(invite.account(), invite.inviter().user())
        .filter(invite::isBackedBy)
        .isPresent();
  }
}
