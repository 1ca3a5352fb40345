package dev.storekey.application.authentication;

import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.access.ServiceRight;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.AppTokenText;
import dev.storekey.domain.token.TokenText;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out which kind a credential is, and authenticates it as that kind. If that fails, it is not
 * tried as another kind.
 */
public final class Authenticate {
  private final AuthenticateCliToken cliTokens;
  private final AuthenticateSession sessions;
  private final AuthenticateLegacyKey legacyKeys;
  private final SessionJwts jwts;
  private final InstantSource clock;
  private final DirectReads direct;

  public Authenticate(
      AuthenticateCliToken cliTokens,
      AuthenticateSession sessions,
      AuthenticateLegacyKey legacyKeys,
      SessionJwts jwts,
      InstantSource clock,
      DirectReads direct) {
    this.cliTokens = cliTokens;
    this.sessions = sessions;
    this.legacyKeys = legacyKeys;
    this.jwts = jwts;
    this.clock = clock;
    this.direct = direct;
  }

  /** A credential whose kind is known. Only {@code authenticate} says whether it is valid. */
  record Classified(PrincipalType kind, Supplier<Actor> authenticate) {}

  public Actor bearer(Secret credential) {
    return bearer(credential, direct);
  }

  public Actor bearer(Secret credential, Reads reads) {
    return bearer(credential, null, reads);
  }

  /** For a request to a resource, whose apps' tokens pass too. */
  public Actor bearer(Secret credential, @Nullable ResourceUri resource, Reads reads) {
    return classify(credential, resource, reads).authenticate().get();
  }

  /**
   * What a session JWT says, if we signed it. It may have expired or been revoked, so this admits
   * nobody.
   */
  public Optional<SessionClaims> signedClaimsOf(Secret credential, Reads reads) {
    return Refusal.orEmpty(() -> claimsOf(credential, reads)).flatMap(claims -> claims);
  }

  public Optional<Actor> introspect(
      PlatformCaller caller, Secret credential, @Nullable ResourceUri resource, Reads reads) {
    caller.require(ServiceRight.INTROSPECT);
    return Refusal.orEmpty(() -> bearer(credential, caller.resourceAsked(resource), reads))
        .filter(actor -> actor.grant().coversSomeShop());
  }

  /** Works out a credential's kind. For a session JWT, this also verifies the signature. */
  Classified classify(Secret credential, @Nullable ResourceUri resource, Reads reads) {
    if (AppTokenText.isClaimedBy(credential)) {
      return new Classified(
          PrincipalType.CLI_TOKEN,
          () -> cliTokens.actorOfApp(credential, resource, clock.instant(), reads));
    }
    if (TokenText.isClaimedBy(credential)) {
      return new Classified(
          PrincipalType.CLI_TOKEN, () -> cliTokens.actorOf(credential, clock.instant(), reads));
    }
    SessionClaims claims = claimsOf(credential, reads).orElse(null);
    return claims == null
        ? new Classified(
            PrincipalType.API_KEY, () -> legacyKeys.actorOf(credential, clock.instant(), reads))
        : new Classified(PrincipalType.CONSOLE_USER, () -> session(claims, reads));
  }

  /** Authenticates a session JWT, and refuses any other kind of credential. */
  SessionActor session(Secret credential, Reads reads) {
    return session(
        claimsOf(credential, reads)
            .orElseThrow(
                () -> Reason.INVALID_CREDENTIAL.because("That is not a session. Sign in again.")),
        reads);
  }

  /**
   * Authenticates a credential for a sign-out, where a session of a suspended account passes too.
   */
  public Actor toLogOut(Secret credential) {
    return TokenText.isClaimedBy(credential) || AppTokenText.isClaimedBy(credential)
        ? bearer(credential)
        : sessionToLogOut(credential).orElseGet(() -> bearer(credential));
  }

  Optional<Actor> sessionToLogOut(Secret credential) {
    return jwts.examine(credential)
        .finish()
        .map(claims -> sessions.actorToLogOut(claims, clock.instant()));
  }

  /** The session of a JWT that has been verified. */
  SessionActor session(SessionClaims claims, Reads reads) {
    return sessions.actorOf(claims, clock.instant(), reads);
  }

  private Optional<SessionClaims> claimsOf(Secret credential, Reads reads) {
    return reads.examine(jwts, credential, jwts::examine);
  }
}
