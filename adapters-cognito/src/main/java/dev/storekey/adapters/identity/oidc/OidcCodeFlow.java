package dev.storekey.adapters.identity.oidc;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.application.port.identity.CodeExchange;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code flow of OpenID Connect, with PKCE (S256) and a nonce. */
public final class OidcCodeFlow implements CodeFlow {
  private final Supplier<URI> authorizationEndpoint;
  private final CodeExchange exchange;
  private final String clientId;
  private final String redirectUri;
  private final NonceMark mark;

  public OidcCodeFlow(
      Supplier<URI> authorizationEndpoint,
      CodeExchange exchange,
      String clientId,
      URI redirectUri) {
    this(authorizationEndpoint, exchange, clientId, redirectUri, NonceMark.NONE);
  }

  public OidcCodeFlow(
      Supplier<URI> authorizationEndpoint,
      CodeExchange exchange,
      String clientId,
      URI redirectUri,
      NonceMark mark) {
    this.authorizationEndpoint = authorizationEndpoint;
    this.exchange = exchange;
    this.clientId = clientId;
    this.redirectUri = redirectUri.toString();
    this.mark = mark;
  }

  @Override
  public String nonceFrom(String random) {
    return mark.prefix() + random;
  }

  @Override
  public URI begin(Attempt attempt, @Nullable String provider) {
    return begin(attempt, "openid email", "identity_provider", provider);
  }

  /** {@code hint} is left out if it is null. */
  URI begin(Attempt attempt, String scope, String nameOfHint, @Nullable String hint) {
    return Parameters.addedTo(
        authorizationEndpoint.get(),
        "response_type",
        "code",
        "client_id",
        clientId,
        "redirect_uri",
        redirectUri,
        "scope",
        scope,
        "state",
        attempt.state(),
        "nonce",
        attempt.nonce(),
        "code_challenge",
        Base64URL.encode(Sha256.of(attempt.verifier().reveal())).toString(),
        "code_challenge_method",
        "S256",
        nameOfHint,
        hint);
  }

  @Override
  public Optional<ProviderTokens> finish(Attempt attempt, Secret code) {
    try {
      return Optional.of(complete(attempt, code).login());
    } catch (Refusal e) {
      if (e.isOutage()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** Checks the nonce. The ID token's signature is verified afterwards, as in any other login. */
  @Override
  public SignOnTokens complete(Attempt attempt, Secret code) {
    ProviderTokens tokens = exchange.redeem(code, redirectUri, attempt.verifier());
    Secret idToken = requireNonNullElse(tokens.idToken(), tokens.token());
    JWTClaimsSet claims = IssuerJwts.claimedIn(idToken, IssuerJwts.TO_A_PERSON);
    if (!attempt.nonce().equals(claims.getClaim("nonce"))) {
      throw Reason.AUTHENTICATION_FAILED.because(
          "The identity provider did not sign you in: its token is not for this attempt. Try again.");
    }
    // For a provider other than Cognito, the login is the ID token alone. Its access token is meant
    // for its own APIs, and may not be a JWT.
    return new SignOnTokens(
        claims.getClaim("token_use") == null ? new ProviderTokens(idToken, null) : tokens,
        tokens.idToken() == null ? null : tokens.token());
  }
}
