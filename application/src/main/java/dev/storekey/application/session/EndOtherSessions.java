package dev.storekey.application.session;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.revocation.RevokeSession;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.Reason;
import java.util.stream.Stream;

/**
 * Signs a person out everywhere but here. It covers all of their accounts, since a session in any
 * of them could switch to this one.
 */
public final class EndOtherSessions {
  private final Sessions sessions;
  private final Memberships memberships;
  private final RevokeSession revoke;

  public EndOtherSessions(Sessions sessions, Memberships memberships, RevokeSession revoke) {
    this.sessions = sessions;
    this.memberships = memberships;
    this.revoke = revoke;
  }

  public void of(SessionActor actor) {
    if (actor instanceof StoreActor) {
      throw Reason.SESSION_REQUIRED.because("A session for one shop can end only itself.");
    }
    revoke.revokeAll(
        () -> othersOf(actor),
        (other, now) ->
            AuditEvent.byHolder(
                other.account(),
                other.holder().user(),
                actor.login().jwt(),
                Action.SESSION_ENDED,
                other.id(),
                now));
  }

  private Stream<Session> othersOf(SessionActor actor) {
    return memberships.of(actor.login().user()).stream()
        .flatMap(member -> Page.<Session>stream(page -> sessions.of(member.id(), page)))
        .filter(session -> !session.id().equals(actor.login().session()));
  }
}
