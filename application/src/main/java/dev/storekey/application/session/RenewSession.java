package dev.storekey.application.session;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.Lifetime;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.session.Validity;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives a live session a fresh JWT. It has the shops of the one presented, and the scopes that
 * {@link RoleScopes#ofLogin} gives.
 */
public final class RenewSession {
  private static final Duration MARGIN = Duration.ofMinutes(30);

  private final Sessions sessions;
  private final SignSession signer;
  private final SessionLifetimes lifetimes;
  private final Journal journal;
  private final InstantSource clock;
  private final Memberships memberships;
  private final CurrentPolicy policy;

  public RenewSession(
      Sessions sessions,
      SignSession signer,
      SessionLifetimes lifetimes,
      Journal journal,
      InstantSource clock,
      Memberships memberships,
      CurrentPolicy policy) {
    this.sessions = sessions;
    this.signer = signer;
    this.lifetimes = lifetimes;
    this.journal = journal;
    this.clock = clock;
    this.memberships = memberships;
    this.policy = policy;
  }

  /**
   * Renews a JWT that is close to expiry, if the new JWT would expire later. This is for browsers,
   * which do not request renewals themselves.
   */
  public Optional<IssuedSession> renewIfDue(SessionActor actor, @Nullable Device from) {
    Instant now = clock.instant();
    Instant expiry = actor.login().jwtExpiresAt();
    if (!isDue(actor, expiry, now)) {
      return Optional.empty();
    }
    return sessions
        .find(actor.login().session())
        .filter(
            session ->
                Validity.from(now, session.startedAt(), lifetimes.of(session.kind()))
                    .expiresAt()
                    .isAfter(expiry))
        .map(
            session ->
                isDue(actor, session.expiresAt(), now)
                    ? renew(actor, from)
                    : reissue(actor, session, now));
  }

  /** Whether {@link #renewIfDue} has anything to look into. This reads nothing. */
  public boolean isDue(SessionActor actor) {
    return isDue(actor, actor.login().jwtExpiresAt(), clock.instant());
  }

  /** A store JWT is short-lived, so its margin is half of its life. */
  private boolean isDue(SessionActor actor, Instant expiry, Instant now) {
    Duration margin = actor instanceof StoreActor ? lifetimes.storeJwt().dividedBy(2) : MARGIN;
    return !now.plus(margin).isBefore(expiry);
  }

  /**
   * Signs another JWT for a session that has been renewed already, with no write. Behind a proxy
   * that drops the new cookie, the old one comes back with every request.
   */
  private IssuedSession reissue(SessionActor actor, Session session, Instant now) {
    session.requireRenewableByJwt();
    Duration left = Duration.between(now, session.expiresAt());
    Lifetime rest = new Lifetime(left, lifetimes.of(session.kind()).cap());
    return sign(actor, session, Validity.from(now, session.startedAt(), rest));
  }

  /** {@code from} is null if it is not known where the request came from. */
  public IssuedSession renew(SessionActor actor, @Nullable Device from) {
    Instant now = clock.instant();
    Session session = sessions.find(actor.login().session()).orElseThrow(Session::ended);
    session.requireRenewableByJwt();
    Validity validity = Validity.from(now, session.startedAt(), lifetimes.of(session.kind()));
    AuditEvent event = AuditEvent.by(actor, Action.SESSION_RENEWED, session.id().value(), now);
    Renewal renewal = session.renewalAt(now, from);
    if (!journal.recordIf(
        event, () -> sessions.extend(session.id(), validity.expiresAt(), renewal))) {
      throw Session.ended();
    }
    return sign(actor, session, validity);
  }

  private IssuedSession sign(SessionActor actor, Session session, Validity validity) {
    Membership member =
        memberships.heldBy(session.account(), session.holder()).orElseThrow(Session::ended);
    Grant had = actor.grant();
    Grant grant =
        new Grant(
            had.account(),
            policy.roles().ofLogin(session.role(), member.role(), had.scopes()),
            had.shops());
    return actor instanceof StoreActor bound
        ? signer.sign(
            session, actor.email(), actor.tenant(), grant.forOneShop(), bound.binding(), validity)
        : signer.sign(session, actor.email(), actor.tenant(), grant, null, validity);
  }
}
