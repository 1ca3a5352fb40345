package dev.storekey.application.workspace;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Assignments;
import dev.storekey.application.membership.GroupSync;
import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.DeletedAccounts.Reference;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.GroupState;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MemberHistory;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteRefusals;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Accepts an invite in three steps: claim one of its uses, add the member, and add them to the
 * identity provider's group. Stopping after any step grants no more than the invite does, and a
 * retry continues from there.
 */
public final class AcceptInvite {

  private final Invites invites;
  private final Memberships memberships;
  private final KnownAccounts accounts;
  private final Assignments assignments;
  private final TeamSettings settings;
  private final RateLimiter rateLimiter;
  private final Journal journal;
  private final InstantSource clock;
  private final KnownInvites knownInvites;
  private final DeletedAccounts deleted;
  private final GroupSync groupSync;

  /** {@code member} is the person's membership of the account; null if they have none. */
  public record Invitation(Account account, Invite invite, @Nullable Membership member) {}

  public AcceptInvite(
      Invites invites,
      Memberships memberships,
      KnownAccounts accounts,
      Assignments assignments,
      TeamSettings settings,
      RateLimiter rateLimiter,
      Journal journal,
      InstantSource clock,
      KnownInvites knownInvites,
      DeletedAccounts deleted,
      GroupSync groupSync) {
    this.assignments = assignments;
    this.invites = invites;
    this.memberships = memberships;
    this.accounts = accounts;
    this.settings = settings;
    this.rateLimiter = rateLimiter;
    this.journal = journal;
    this.clock = clock;
    this.knownInvites = knownInvites;
    this.deleted = deleted;
    this.groupSync = groupSync;
  }

  /** What accepting would do. It changes nothing, so a mail scanner cannot use the link up. */
  public Invitation preview(Person person, Secret text) {
    Invite invite = find(person.requireAccountWide().identity(), text);
    MemberHistory history = requireUsableBy(invite, person.identity());
    return new Invitation(accounts.get(invite.account()), invite, history.member());
  }

  public Invitation accept(Person person, Secret text) {
    SessionActor session = person.requireAccountWide().session();
    return accept(person.identity(), session == null ? null : session.login().jwt(), text);
  }

  private Invitation accept(Identity person, @Nullable JwtId jwtId, Secret text) {
    Invite invite = find(person, text);
    while (true) {
      MemberHistory history = requireUsableBy(invite, person);
      Membership member = history.member();
      if (member != null) {
        if (!groupSync.finishAdding(member)) {
          throw InviteRefusals.olderThanARemoval();
        }
        if (!invite.uses().isEmpty()) {
          knownInvites.withdrawSpareLinksOf(invite);
        }
        return new Invitation(accounts.get(invite.account()), invite, member);
      }
      Optional<Membership> claimed = invite.membershipOf(person);
      if (claimed.isPresent()) {
        join(claimed.get(), invite.createdAt(), jwtId);
      } else {
        invites.advanceTo(invite.usedBy(person.user(), clock.instant()));
        invite = invites.find(invite.id()).orElseThrow(InviteRefusals::noLongerKept);
      }
    }
  }

  private void join(Membership member, Instant invitedAt, @Nullable JwtId jwtId) {
    Instant now = clock.instant();
    AuditEvent event =
        new AuditEvent(
            member.account(),
            now,
            Source.API,
            ActorId.of(member.user()),
            jwtId,
            Action.MEMBER_ADDED,
            member.describe());
    journal.recordIf(
        event, () -> memberships.join(member, invitedAt, now.plus(GroupState.TIME_TO_REPEAT)));
  }

  private Invite find(Identity person, Secret text) {
    settings.requireEditable();
    return rateLimiter
        .attempt(
            "invite " + person.user().value(),
            () -> knownInvites.findByText(text),
            Optional::isEmpty)
        .filter(invite -> isOfALiveAccount(invite, person.user()))
        .orElseThrow(
            () -> {
              InviteText.tryParse(text)
                  .ifPresent(
                      parts ->
                          deleted.refuse(
                              Reference.ofInvite(parts.secret().hash()), Reason.INVALID_INVITE));
              return InviteRefusals.unknown();
            });
  }

  /**
   * Refuses the invite of an account that is closed to the person. One of the platform's is not for
   * a later account with its id.
   */
  private boolean isOfALiveAccount(Invite invite, UserId person) {
    return accounts
        .find(invite.account())
        .map(account -> account.requireOpenTo(person))
        .filter(
            account ->
                !invite.inviter().isPlatform()
                    || invite.inviter().equals(Holder.platformOf(account.systemId())))
        .isPresent();
  }

  /** The person's history in the account, or a refusal if they cannot use this invite. */
  private MemberHistory requireUsableBy(Invite invite, Identity person) {
    MemberHistory history = memberships.historyOf(invite.account(), person.user());
    Membership member = history.member();
    Optional<Membership> claimed = invite.membershipOf(person);
    if (claimed.isPresent() && history.isHeldBy(claimed.get().holder())) {
      return history;
    }
    Instant now = clock.instant();
    boolean usable =
        claimed.isPresent() ? member == null && invite.isLiveAt(now) : invite.isOpenAt(now);
    Account account = accounts.get(invite.account());
    if (history.wasRemovedSince(invite.createdAt())
        || claimed.filter(earlier -> earlier.hasEndedAt(now)).isPresent()) {
      throw InviteRefusals.olderThanARemoval();
    }
    boolean backed = memberships.backs(invite, assignments.roles(), account.rules());
    if (!usable || !backed || invite.namesAnyOf(account.removedShops())) {
      throw InviteRefusals.closed(invite, account.removedShops(), assignments.roles(), backed, now);
    }
    if (claimed.isEmpty()) {
      invite.requireMeantFor(person);
    }
    if (member != null && !member.isActive()) {
      throw Membership.pending();
    }
    return history;
  }
}
