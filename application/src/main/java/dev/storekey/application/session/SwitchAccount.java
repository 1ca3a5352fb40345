package dev.storekey.application.session;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import java.time.InstantSource;

/**
 * Logs a signed-in person in to another of their accounts. The new session keeps the original login
 * time, so switching does not extend the maximum session age.
 */
public final class SwitchAccount {
  private final Sessions sessions;
  private final ChooseMembership choose;
  private final OpenSession opener;
  private final InstantSource clock;
  private final Journal journal;

  public SwitchAccount(
      Sessions sessions,
      ChooseMembership choose,
      OpenSession opener,
      InstantSource clock,
      Journal journal) {
    this.sessions = sessions;
    this.choose = choose;
    this.opener = opener;
    this.clock = clock;
    this.journal = journal;
  }

  public IssuedSession to(SessionActor actor, AccountId account, Device device) {
    Session from = sessions.find(actor.login().session()).orElseThrow(Session::ended);
    if (from.kind() != SessionKind.EDITOR) {
      throw Reason.SESSION_REQUIRED.because(
          "Only an editor session can switch by its JWT. An app switches with its cookie, at /api/v3/admin/auth/switch.");
    }
    if (account.equals(from.account())) {
      throw Refusal.invalid(
          "account_id", "is the session's own workspace; renew the session instead");
    }
    Membership member = choose.of(actor.login().user(), account);
    return opener.openAfter(from, actor.grant(), actor.email(), member, from.kind(), device);
  }

  /**
   * Switches, and ends the present session. That is no sign-out, so the login may return to its
   * account.
   */
  public IssuedSession leaving(SessionActor actor, AccountId account, Device device) {
    IssuedSession issued = to(actor, account, device);
    SessionId left = actor.login().session();
    Instant now = clock.instant();
    journal.recordIf(
        AuditEvent.by(actor, Action.SESSION_ENDED, left.value(), now),
        () -> sessions.end(left, now));
    return issued;
  }
}
