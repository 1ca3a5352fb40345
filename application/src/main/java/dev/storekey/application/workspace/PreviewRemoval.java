package dev.storekey.application.workspace;

import dev.storekey.application.membership.KnownServiceAccounts;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.Some;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.application.revocation.KillSwitch;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Lists the sessions, tokens, trusts and invites that would stop working if a member were removed.
 */
public final class PreviewRemoval {
  private static final int FEW = 20;

  /** More are shown of what goes on working, since each may need ending too. */
  private static final int MANY = 100;

  private final Memberships memberships;
  private final Sessions sessions;
  private final CliTokens tokens;
  private final Trusts trusts;
  private final KnownServiceAccounts services;
  private final SsoConnections connections;
  private final ManageInvites invites;
  private final KillSwitch killSwitch;
  private final InstantSource clock;

  /**
   * What rests on a member.
   *
   * @param invited the members who joined by an invite of theirs, and who stay
   * @param serviceTokens go on working, but the member was shown their secrets
   * @param holdsScimToken if so, SCIM can only remove people until another owner replaces the token
   */
  public record Impact(
      Membership member,
      Some<Session> sessions,
      Some<CliToken> tokens,
      Some<Trust> trusts,
      Some<Invite> invites,
      Some<Membership> invited,
      Some<CliToken> serviceTokens,
      boolean holdsScimToken) {}

  public PreviewRemoval(
      Memberships memberships,
      Sessions sessions,
      CliTokens tokens,
      Trusts trusts,
      KnownServiceAccounts services,
      SsoConnections connections,
      ManageInvites invites,
      KillSwitch killSwitch,
      InstantSource clock) {
    this.services = services;
    this.connections = connections;
    this.memberships = memberships;
    this.sessions = sessions;
    this.tokens = tokens;
    this.trusts = trusts;
    this.invites = invites;
    this.killSwitch = killSwitch;
    this.clock = clock;
  }

  public Impact of(Teammate by, UserId user) {
    Permit permit = user.equals(by.person().user()) ? by.requireMember() : by.requireOwner();
    RemovedShops removed = by.account().removedShops();
    Membership member =
        memberships
            .find(by.account().id(), user)
            .orElseThrow(ManageTeam::noSuchMember)
            .without(removed);
    Instant now = clock.instant();
    long epoch = killSwitch.epoch();
    Supplier<Stream<CliToken>> made =
        () ->
            Page.<CliToken>stream(page -> tokens.list(permit, user, page))
                .filter(
                    token ->
                        token.trust() == null
                            && TokenStatus.of(token, true, now) == TokenStatus.ACTIVE)
                .map(token -> token.without(removed).seenWithin(by.actor().grant()));
    return new Impact(
        member.seenWithin(by.actor().grant()),
        Some.of(
            Page.<Session>stream(page -> sessions.of(member.id(), page))
                .filter(session -> member.isActiveInSomeRole() && session.isLiveAt(now, epoch))
                .map(session -> session.seenWithin(by.actor().grant())),
            FEW),
        Some.of(
            made.get()
                .filter(token -> member.isActiveInSomeRole() && token.holder().isStill(member)),
            FEW),
        Some.of(
            trusts.of(by.account().id()).stream()
                .filter(trust -> trust.isBackedBy(member))
                .map(trust -> trust.without(removed)),
            FEW),
        Some.of(
            Page.<Invite>stream(
                    page -> invites.listWithDormant(by, page).map(ManageInvites.Listed::invite))
                .filter(invite -> invite.inviter().isStill(member)),
            FEW),
        Some.of(
            Page.<Membership>stream(page -> memberships.in(permit, page))
                .filter(other -> user.equals(other.tenure().invitedBy())),
            MANY),
        Some.of(
            by.isOwner()
                ? made.get().filter(token -> services.behind(token).isPresent())
                : Stream.empty(),
            MANY),
        connections
            .of(by.account().id())
            .map(SsoConnection::scimToken)
            .filter(token -> token.isBackedBy(member))
            .isPresent());
  }
}
