package dev.storekey.application.session;

import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Logs a person in from a single-page app. */
public final class StartSpaSession {
  /**
   * An app's session outlasts the console's, so a console session that was stolen later must not
   * get one.
   */
  private static final Duration RECENT_LOGIN = Duration.ofMinutes(15);

  private final IdentifyPerson identify;
  private final ChooseMembership choose;
  private final OpenSession opener;
  private final RefreshCookie.Key key;
  private final Sessions sessions;
  private final InstantSource clock;

  public StartSpaSession(
      IdentifyPerson identify,
      ChooseMembership choose,
      OpenSession opener,
      RefreshCookie.Key key,
      Sessions sessions,
      InstantSource clock) {
    this.identify = identify;
    this.choose = choose;
    this.opener = opener;
    this.key = key;
    this.sessions = sessions;
    this.clock = clock;
  }

  public SpaSession start(
      Proof proof, @Nullable AccountId account, @Nullable Secret workspaceCookie, Device device) {
    Identified who = identify.by(proof, account, device);
    Membership member = choose.of(who.user(), account, workspaceCookie);

    return SpaSession.of(
        opener.open(who, member, SessionKind.SPA, null, device), member.role(), key);
  }

  /**
   * A session for the app, of the same login as the console's. Empty unless that login is recent.
   */
  public Optional<SpaSession> beside(IssuedSession console, Device device) {
    return beside(console.session(), console.claims().grant(), console.claims().email(), device);
  }

  public Optional<SpaSession> beside(SessionActor console, Device device) {
    return beside(
        sessions.find(console.login().session()).orElseThrow(Session::ended),
        console.grant(),
        console.email(),
        device);
  }

  private Optional<SpaSession> beside(
      Session console, Grant held, @Nullable Email email, Device device) {
    if (console.kind() != SessionKind.EDITOR
        || !clock.instant().isBefore(console.startedAt().plus(RECENT_LOGIN))) {
      return Optional.empty();
    }
    Membership member = choose.of(console.holder().user(), console.account());
    return Optional.of(
        SpaSession.of(
            opener.openAfter(console, held, email, member, SessionKind.SPA, device),
            member.role(),
            key));
  }
}
