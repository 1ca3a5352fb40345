package dev.storekey.application.revocation;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Session;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The last step of every revocation and sign-out. */
public final class RevokeSession {
  private final Sessions sessions;
  private final LoginHistory history;
  private final Journal journal;
  private final InstantSource clock;

  public RevokeSession(
      Sessions sessions, LoginHistory history, Journal journal, InstantSource clock) {
    this.sessions = sessions;
    this.history = history;
    this.journal = journal;
    this.clock = clock;
  }

  /**
   * Ends the session, and keeps its login from switching back to the account. False if it had ended
   * already.
   */
  public boolean revoke(Session session, AuditEvent event) {
    return journal.recordIf(
        event,
        () -> {
          history.noteSignOut(session);
          return sessions.end(session.id(), event.at());
        });
  }

  /**
   * Ends those that are open, one at a time as they are read. It lists them again after ending any,
   * for a session that a switch has made from one meanwhile.
   */
  public void revokeAll(
      Supplier<Stream<Session>> listed, BiFunction<Session, Instant, AuditEvent> event) {
    AtomicBoolean foundAny = new AtomicBoolean();
    do {
      Instant now = clock.instant();
      listed
          .get()
          .filter(session -> session.isOpenAt(now))
          .forEach(
              session -> {
                foundAny.set(true);
                revoke(session, event.apply(session, now));
              });
    } while (foundAny.getAndSet(false));
  }
}
