package dev.storekey.application.authentication;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.cookie.Envelopes;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.revocation.KillSwitch;
import dev.storekey.application.revocation.RevokeSession;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.Tenant;
import java.time.Instant;
import java.util.Optional;

/**
 * Console logins by a legacy API key. Each is a session, so that it can be ended. Its cookie holds
 * the session's id and the key, encrypted.
 */
public final class KeyLogins {
  private static final String MARK = "key.";
  private static final String PURPOSE = "key login";

  private record Cookie(SessionId session, Secret key) {}

  private final Sessions sessions;
  private final AuthenticateSession authenticate;
  private final RevokeSession revoke;
  private final KillSwitch killSwitch;
  private final Envelopes envelopes;
  private final Journal journal;
  private final Entropy entropy;

  public KeyLogins(
      Sessions sessions,
      AuthenticateSession authenticate,
      RevokeSession revoke,
      KillSwitch killSwitch,
      Envelopes envelopes,
      Journal journal,
      Entropy entropy) {
    this.sessions = sessions;
    this.authenticate = authenticate;
    this.revoke = revoke;
    this.killSwitch = killSwitch;
    this.envelopes = envelopes;
    this.journal = journal;
    this.entropy = entropy;
  }

  static boolean isClaimedBy(Secret cookie) {
    return cookie.reveal().startsWith(MARK);
  }

  /** Returns what the cookie is to hold. */
  Secret start(LegacyActor actor, Secret key, Device device, Instant now) {
    SessionId id = new SessionId(entropy.newId());
    Tenant tenant = actor.tenant();
    Session session =
        new Session(
            id,
            id,
            SessionKind.KEY,
            tenant.accountId(),
            Holder.keyOf(tenant.systemAccountId()),
            Role.UNKNOWN,
            ShopSet.ALL,
            device,
            killSwitch.epoch(),
            now,
            now.plus(SessionLifetimes.KEY_LOGIN),
            null,
            null,
            null,
            null);
    journal.recordAlways(
        AuditEvent.by(actor, Action.LEGACY_SIGNED_IN, device.address(), now),
        () -> sessions.add(session));
    return new Secret(
        MARK
            + envelopes
                .seal(PURPOSE, SessionLifetimes.KEY_LOGIN, id.value(), key.reveal())
                .reveal());
  }

  /** The key of a login that has neither expired nor ended. */
  Secret keyIn(Secret value, Reads reads) {
    Cookie cookie =
        open(value)
            .orElseThrow(
                () ->
                    Reason.CREDENTIAL_EXPIRED.because("This sign-in has expired. Sign in again."));
    authenticate.notEnded(cookie.session(), reads);
    return cookie.key();
  }

  void end(LegacyActor actor, Secret value, Instant now) {
    open(value)
        .flatMap(cookie -> sessions.find(cookie.session()))
        .filter(session -> session.account().equals(actor.tenant().accountId()))
        .ifPresent(
            session ->
                revoke.revoke(
                    session,
                    AuditEvent.by(actor, Action.SESSION_ENDED, session.id().value(), now)));
  }

  private Optional<Cookie> open(Secret value) {
    return Optional.of(value)
        .filter(KeyLogins::isClaimedBy)
        .flatMap(
            any -> envelopes.open(PURPOSE, new Secret(value.reveal().substring(MARK.length()))))
        .map(lines -> new Cookie(new SessionId(lines.get(0)), new Secret(lines.get(1))));
  }
}
