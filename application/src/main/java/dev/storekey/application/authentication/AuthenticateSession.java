package dev.storekey.application.authentication;

import dev.storekey.application.port.Sessions;
import dev.storekey.application.port.SigningKeys;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionClaims;
import java.time.Instant;

/** Authenticates a session JWT whose signature is good. */
public final class AuthenticateSession {
  private final Sessions sessions;
  private final SigningKeys keys;
  private final CheckStanding standing;

  public AuthenticateSession(Sessions sessions, SigningKeys keys, CheckStanding standing) {
    this.sessions = sessions;
    this.keys = keys;
    this.standing = standing;
  }

  SessionActor actorOf(SessionClaims claims, Instant now) {
    claims.validity().requireLiveAt(now);
    Session session = sessions.find(claims.session()).orElseThrow(Session::ended);
    session.requireNotEnded(keys.epoch());
    CheckStanding.Standing holder = standing.of(session.holder(), claims.grant());
    SessionActor.Login login = session.login(claims.jwtId(), holder.membership().role());
    return new SessionActor(login, claims.email(), holder.tenant(), holder.grant());
  }
}
