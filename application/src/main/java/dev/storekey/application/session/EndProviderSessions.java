package dev.storekey.application.session;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.revocation.ProviderLogouts;
import dev.storekey.application.revocation.RevokeSession;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ends the sessions that an identity provider's logout token names. A provider reaches only the
 * sessions of its own people, and CLI tokens are left alone.
 */
public final class EndProviderSessions {
  /** Each audience costs a read, which anybody can cause. */
  private static final int MAX_AUDIENCES = 5;

  /** For an account's own provider, since each logout is stored. */
  private static final int LOGOUTS_PER_MINUTE = 1000;

  private final IdentityProvider main;
  private final SsoConnections connections;
  private final ConnectionProviders providers;
  private final Sessions sessions;
  private final ExpiringValues handled;
  private final RevokeSession revoke;
  private final InstantSource clock;
  private final Memberships memberships;
  private final ProviderLogouts logouts;
  private final RateLimiter rateLimiter;

  /** {@code connection} is null for the main provider. */
  private record Verified(LogoutNotice notice, @Nullable SsoConnection connection) {
    boolean speaksFor(Session session) {
      return ConnectionId.of(session.holder().user())
          .equals(Optional.ofNullable(connection).map(SsoConnection::id));
    }
  }

  public EndProviderSessions(
      IdentityProvider main,
      SsoConnections connections,
      ConnectionProviders providers,
      Sessions sessions,
      ExpiringValues handled,
      RevokeSession revoke,
      InstantSource clock,
      Memberships memberships,
      ProviderLogouts logouts,
      RateLimiter rateLimiter) {
    this.main = main;
    this.connections = connections;
    this.providers = providers;
    this.sessions = sessions;
    this.handled = handled;
    this.revoke = revoke;
    this.clock = clock;
    this.memberships = memberships;
    this.logouts = logouts;
    this.rateLimiter = rateLimiter;
  }

  /** A token that is sent again ends nothing more, since the person may have signed in since. */
  public void on(Secret token) {
    List<Verified> notices = verify(token);
    LogoutNotice notice = notices.get(0).notice();
    notice.requireFreshAt(clock.instant());
    String key = "logout token " + token.hash().hex();
    if (handled.get(key, clock.instant()).isEmpty()) {
      notices.forEach(this::endAll);
      handled.put(key, "handled", notice.staleAt());
    }
  }

  /** The token as each provider that it is addressed to has it. There is at least one. */
  private List<Verified> verify(Secret token) {
    List<Verified> notices =
        Stream.concat(
                main.verifyLogout(token).map(notice -> new Verified(notice, null)).stream(),
                providers.labelOf(token).stream()
                    .flatMap(this::connectionsIn)
                    .map(
                        connection ->
                            new Verified(providers.verifyLogout(connection, token), connection)))
            .toList();
    if (notices.isEmpty()) {
      throw Refusal.invalid(
          "logout_token",
          "must be a JWT whose iss and aud are those of an identity provider of this server");
    }
    return notices;
  }

  private Stream<SsoConnection> connectionsIn(ConnectionProviders.Label label) {
    return label.audiences().stream()
        .distinct()
        .limit(MAX_AUDIENCES)
        .flatMap(audience -> connections.withClient(label.issuer(), audience).stream());
  }

  private void endAll(Verified verified) {
    SsoConnection connection = verified.connection();
    if (connection != null) {
      rateLimiter.count("logouts " + connection.id().value(), LOGOUTS_PER_MINUTE);
    }
    // First, so that a login which is under way either sees it or is seen below.
    logouts.record(connection == null ? null : connection.account(), verified.notice());
    revoke.revokeAll(
        () -> sessionsOf(verified),
        (session, now) ->
            AuditEvent.from(
                Source.PROVIDER,
                session.account(),
                Action.SESSION_ENDED,
                session.id().value(),
                now));
  }

  /**
   * A provider may give a {@code sid} only at logout. So one that no session has means those of the
   * person's sessions that have none.
   */
  private Stream<Session> sessionsOf(Verified verified) {
    LogoutNotice notice = verified.notice();
    Supplier<Stream<Session>> named = () -> sessions.coveredBy(notice).filter(verified::speaksFor);
    String subject = notice.subject();
    if (subject == null || (notice.sid() != null && named.get().findAny().isPresent())) {
      return named.get();
    }
    Stream<Session> ofSubject =
        notice.sid() == null
            ? named.get()
            : sessions
                .coveredBy(new LogoutNotice(notice.issuer(), subject, null, notice.issuedAt()))
                .filter(session -> requireNonNull(session.origin()).sid() == null);
    return Stream.concat(ofSubject, withNoOrigin(new UserId(subject))).filter(verified::speaksFor);
  }

  /**
   * The sessions that 0.1.0 began. They are all of the main provider, whose subjects are their
   * holders' ids.
   */
  private Stream<Session> withNoOrigin(UserId person) {
    return memberships.of(person).stream()
        .flatMap(member -> Page.<Session>stream(page -> sessions.of(member.id(), page)))
        .filter(session -> session.origin() == null);
  }
}
