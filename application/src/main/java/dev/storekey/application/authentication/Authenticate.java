package dev.storekey.application.authentication;

import dev.storekey.application.port.SessionJwts;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.TokenText;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;

/** Tells the kinds of credential apart. One that fails as its own kind is not tried as another. */
public final class Authenticate {
  private final AuthenticateCliToken cliTokens;
  private final AuthenticateSession sessions;
  private final AuthenticateLegacyKey legacyKeys;
  private final SessionJwts jwts;
  private final InstantSource clock;

  public Authenticate(
      AuthenticateCliToken cliTokens,
      AuthenticateSession sessions,
      AuthenticateLegacyKey legacyKeys,
      SessionJwts jwts,
      InstantSource clock) {
    this.cliTokens = cliTokens;
    this.sessions = sessions;
    this.legacyKeys = legacyKeys;
    this.jwts = jwts;
    this.clock = clock;
  }

  public Actor bearer(Secret credential) {
    return sessionOrToken(credential)
        .orElseGet(() -> legacyKeys.actorOf(credential, clock.instant()));
  }

  /**
   * Empty for a credential that is neither, and would be tried as a legacy key. Unlike that, this
   * can be repeated without being counted twice.
   */
  public Optional<Actor> sessionOrToken(Secret credential) {
    Instant now = clock.instant();
    return TokenText.isClaimedBy(credential)
        ? Optional.of(cliTokens.actorOf(credential, now))
        : jwts.verify(credential).map(claims -> sessions.actorOf(claims, now));
  }

  /**
   * Empty for a credential that is no good, whatever the reason. An outage is not such a reason.
   */
  public Optional<Actor> introspect(Operator operator, Secret credential) {
    try {
      return Optional.of(bearer(credential));
    } catch (Refusal refusal) {
      if (refusal.isOutage()) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  /** What a credential presents itself as, sound or not. */
  PrincipalType kindOf(Secret credential) {
    if (TokenText.isClaimedBy(credential)) {
      return PrincipalType.CLI_TOKEN;
    }
    return jwts.verify(credential).isPresent() ? PrincipalType.CONSOLE_USER : PrincipalType.API_KEY;
  }

  /** For where only a session will do. */
  SessionActor session(Secret credential) {
    SessionClaims claims =
        jwts.verify(credential)
            .orElseThrow(
                () -> Reason.INVALID_CREDENTIAL.because("That is not a session. Sign in again."));
    return sessions.actorOf(claims, clock.instant());
  }
}
