package dev.storekey.adapters.identity.oidc;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.application.port.identity.CodeExchange;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code flow of OpenID Connect, with PKCE (S256) and a nonce. */
public record OidcCodeFlow(
    Supplier<URI> authorizationEndpoint,
    CodeExchange exchange,
    String clientId,
    URI redirectUri,
    NonceMark mark)
    implements CodeFlow {

  @Override
  public String nonceFrom(String random) {
    return mark.prefix() + random;
  }

  @Override
  public URI begin(Attempt attempt, @Nullable String provider) {
    AuthenticationRequest.Builder request = request(attempt, "openid email");
    if (provider != null) {
      request.customParameter("identity_provider", provider);
    }
    return request.build().toURI();
  }

  /**
   * The request that starts an attempt, to which a caller may add its provider's own parameters.
   */
  AuthenticationRequest.Builder request(Attempt attempt, String scope) {
    return new AuthenticationRequest.Builder(
            ResponseType.CODE, Scope.parse(scope), new ClientID(clientId), redirectUri)
        .endpointURI(authorizationEndpoint.get())
        .state(new State(attempt.state()))
        .nonce(new Nonce(attempt.nonce()))
        .codeChallenge(new CodeVerifier(attempt.verifier().reveal()), CodeChallengeMethod.S256);
  }

  /** Checks the nonce. The ID token's signature is verified afterwards, as in any other login. */
  @Override
  public SignOnTokens complete(Attempt attempt, Secret code) {
    ProviderTokens tokens = exchange.redeem(code, redirectUri.toString(), attempt.verifier());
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
