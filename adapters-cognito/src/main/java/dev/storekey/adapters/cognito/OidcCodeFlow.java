package dev.storekey.adapters.cognito;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.application.port.CodeExchange;
import dev.storekey.application.port.CodeFlow;
import dev.storekey.application.port.ProviderTokens;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import java.net.URI;
import java.net.URLEncoder;
import java.text.ParseException;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code flow of OpenID Connect, with PKCE (S256) and a nonce. */
public final class OidcCodeFlow implements CodeFlow {
  private final Supplier<URI> authorizationEndpoint;
  private final CodeExchange exchange;
  private final String clientId;
  private final String redirectUri;

  public OidcCodeFlow(
      Supplier<URI> authorizationEndpoint,
      CodeExchange exchange,
      String clientId,
      URI redirectUri) {
    this.authorizationEndpoint = authorizationEndpoint;
    this.exchange = exchange;
    this.clientId = clientId;
    this.redirectUri = redirectUri.toString();
  }

  @Override
  public URI begin(Attempt attempt, @Nullable String provider) {
    URI endpoint = authorizationEndpoint.get();
    String query =
        encoded(
            "response_type",
            "code",
            "client_id",
            clientId,
            "redirect_uri",
            redirectUri,
            "scope",
            "openid email",
            "state",
            attempt.state(),
            "nonce",
            attempt.nonce(),
            "code_challenge",
            Base64URL.encode(Sha256.of(attempt.verifier().reveal())).toString(),
            "code_challenge_method",
            "S256");
    return URI.create(
        endpoint
            + (endpoint.getQuery() == null ? "?" : "&")
            + query
            + (provider == null ? "" : "&" + encoded("identity_provider", provider)));
  }

  @Override
  public Optional<ProviderTokens> finish(Attempt attempt, Secret code) {
    return exchange
        .exchange(code, redirectUri, attempt.verifier())
        .flatMap(tokens -> forAttempt(tokens, attempt));
  }

  /** Checks the nonce. The ID token's signature is verified afterwards, as in any other login. */
  private static Optional<ProviderTokens> forAttempt(ProviderTokens tokens, Attempt attempt) {
    Secret idToken = requireNonNullElse(tokens.idToken(), tokens.token());
    try {
      JWTClaimsSet claims = SignedJWT.parse(idToken.reveal()).getJWTClaimsSet();
      // For a provider other than Cognito, use only the ID token. Its access token is meant for its
      // own APIs, and may not be a JWT.
      ProviderTokens login =
          claims.getClaim("token_use") == null ? new ProviderTokens(idToken, null) : tokens;
      return Optional.of(login).filter(any -> attempt.nonce().equals(claims.getClaim("nonce")));
    } catch (ParseException e) {
      return Optional.empty();
    }
  }

  static String encoded(String... namesAndValues) {
    StringJoiner form = new StringJoiner("&");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      form.add(
          namesAndValues[i]
              + "="
              + URLEncoder.encode(namesAndValues[i + 1], UTF_8).replace("+", "%20"));
    }
    return form.toString();
  }
}
