package dev.storekey.application.revocation;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Session;

/** The last step of every revocation and sign-out. */
public final class RevokeSession {
  private final Sessions sessions;
  private final LoginHistory history;
  private final Journal journal;

  public RevokeSession(Sessions sessions, LoginHistory history, Journal journal) {
    this.sessions = sessions;
    this.history = history;
    this.journal = journal;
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
}
