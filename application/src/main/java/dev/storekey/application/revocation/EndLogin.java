package dev.storekey.application.revocation;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Session;
import java.time.Instant;
import java.time.InstantSource;
import java.util.stream.Stream;

/** Ends every session of one login, in whichever accounts it has entered. */
public final class EndLogin {
  private final Sessions sessions;
  private final Memberships memberships;
  private final RevokeSession revoke;
  private final InstantSource clock;
  private final LoginHistory history;

  public EndLogin(
      Sessions sessions,
      Memberships memberships,
      RevokeSession revoke,
      InstantSource clock,
      LoginHistory history) {
    this.sessions = sessions;
    this.memberships = memberships;
    this.revoke = revoke;
    this.clock = clock;
    this.history = history;
  }

  /** It looks again after ending any, for a session that a switch has made from one meanwhile. */
  public void of(Session any, Action why) {
    history.noteEndOfLogin(any);
    boolean foundAny;
    do {
      Instant now = clock.instant();
      foundAny =
          revoke.revokeAll(
              sessionsOfLogin(any),
              now,
              each ->
                  AuditEvent.byHolder(
                      each.account(), each.holder().user(), null, why, each.id(), now));
    } while (foundAny);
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
