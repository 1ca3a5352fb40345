package dev.storekey.application.revocation;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Session;
import java.util.stream.Stream;

/** Ends every session of one login, in whichever accounts it has entered. */
public final class EndLogin {
  private final Sessions sessions;
  private final Memberships memberships;
  private final RevokeSession revoke;
  private final LoginHistory history;

  public EndLogin(
      Sessions sessions, Memberships memberships, RevokeSession revoke, LoginHistory history) {
    this.sessions = sessions;
    this.memberships = memberships;
    this.revoke = revoke;
    this.history = history;
  }

  public void of(Session any, Action why) {
    history.noteEndOfLogin(any);
    revoke.revokeAll(
        () -> sessionsOfLogin(any),
        (each, now) ->
            AuditEvent.byHolder(each.account(), each.holder().user(), null, why, each.id(), now));
  }

  /** They all have the time of the login, so nothing older is read. */
  private Stream<Session> sessionsOfLogin(Session any) {
    return memberships.of(any.holder().user()).stream()
        .flatMap(
            member ->
                Page.<Session>stream(page -> sessions.of(member.id(), page))
                    .takeWhile(each -> !each.startedAt().isBefore(any.startedAt())))
        .filter(each -> each.loginId().equals(any.loginId()));
  }
}
