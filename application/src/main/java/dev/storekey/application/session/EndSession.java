package dev.storekey.application.session;

import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.revocation.EndLogin;
import dev.storekey.application.revocation.RevokeSession;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import java.time.InstantSource;

/** Ends a session, and with it every JWT that the session was given. */
public final class EndSession {
  private final Sessions sessions;
  private final RevokeSession revoke;
  private final InstantSource clock;
  private final EndLogin endLogin;

  public EndSession(
      Sessions sessions, RevokeSession revoke, InstantSource clock, EndLogin endLogin) {
    this.sessions = sessions;
    this.revoke = revoke;
    this.clock = clock;
    this.endLogin = endLogin;
  }

  public void current(SessionActor actor) {
    end(actor, actor.login().session());
  }

  /** Also ends the other sessions of the same login, such as the one in the platform's app. */
  public void wholeLogin(SessionActor actor) {
    current(actor);
    sessions
        .find(actor.login().session())
        .ifPresent(session -> endLogin.of(session, Action.SESSION_ENDED));
  }

  /** A session for one shop can end only itself. */
  public void own(SessionActor actor, SessionId id) {
    MembershipId own = actor.login().membership();
    boolean reachable = !(actor instanceof StoreActor) || id.equals(actor.login().session());
    if (!reachable
        || sessions
            .find(id)
            .filter(session -> session.holder().membership().equals(own))
            .isEmpty()) {
      throw Reason.NOT_FOUND.because("You have no such session in this workspace.");
    }
    end(actor, id);
  }

  /** An owner can end any session in the account. */
  public void anybodys(SessionActor actor, SessionId id) {
    AccountId account = actor.requireOwner().tenant().accountId();
    if (sessions.find(id).filter(session -> session.account().equals(account)).isEmpty()) {
      throw Reason.NOT_FOUND.because("This workspace has no such session.");
    }
    end(actor, id);
  }

  private void end(SessionActor actor, SessionId id) {
    Instant now = clock.instant();
    sessions
        .find(id)
        .ifPresent(
            session ->
                revoke.revoke(
                    session, AuditEvent.by(actor, Action.SESSION_ENDED, id.value(), now)));
  }
}
