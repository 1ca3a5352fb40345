package dev.storekey.adapters.identity.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.PlainClientSecret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import dev.storekey.application.port.identity.CodeExchange;
import dev.storekey.application.port.identity.ProviderError;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Redeems a code at the provider's token endpoint. RFC 6749, section 4.1.3. A null {@code chosen}
 * is found by discovery.
 */
public record TokenEndpoint(
    Discovery discovery,
    Upstream provider,
    String clientId,
    @Nullable Secret clientSecret,
    @Nullable ClientAuthentication chosen)
    implements CodeExchange {
  /** The errors that are about one sign-in. Any other is for the operator to fix. */
  private static final Set<String> REFUSALS = Set.of("invalid_grant", "access_denied");

  private static final String BAD_CLIENT = "invalid_client";

  @Override
  public ProviderTokens redeem(Secret code, String redirectUri, Secret verifier) {
    Upstream.Reply reply =
        send(
            requestFor(
                new AuthorizationCodeGrant(
                    new AuthorizationCode(code.reveal()),
                    URI.create(redirectUri),
                    new CodeVerifier(verifier.reveal()))));
    // The SDK's own parser would refuse a reply with no token_type, and drop the letters of an
    // error's description that are not ASCII.
    Map<String, Object> json = jsonOf(reply);
    if (json.get("access_token") instanceof String access
        && json.get("id_token") instanceof String id) {
      return new ProviderTokens(new Secret(access), new Secret(id));
    }
    // Okta answers an unknown client in a format of its own.
    if (!(json.getOrDefault("error", json.get("errorCode")) instanceof String name)) {
      throw provider.unavailable(
          "its token endpoint answered " + reply.status() + ", with no ID token");
    }
    ProviderError error =
        new ProviderError(
            name,
            json.getOrDefault("error_description", json.get("errorSummary")) instanceof String text
                ? withoutSecret(text)
                : null);
    // A 401 is about the client, whatever its code. Auth0's is access_denied.
    boolean badClient =
        reply.status() == HttpURLConnection.HTTP_UNAUTHORIZED && !name.equals("invalid_grant");
    if (!badClient && REFUSALS.contains(name)) {
      throw error.refusal();
    }
    throw reply.status() >= 500
        ? provider.unavailable(
            "its token endpoint answered " + reply.status() + ": " + error.text())
        : Reason.UPSTREAM_UNAVAILABLE
            .because(
                "The identity provider refused this server's request: "
                    + error.text()
                    + ". "
                    + discovery.advice().client())
            .with(ProviderError.EXTENSION, badClient ? BAD_CLIENT : error.code());
  }

  /** The client says who it is in one way only, since some providers refuse a request with two. */
  private TokenRequest requestFor(AuthorizationCodeGrant grant) {
    URI endpoint = discovery.endpoint("token_endpoint");
    ClientID id = new ClientID(clientId);
    if (clientSecret == null) {
      return new TokenRequest.Builder(endpoint, id, grant).build();
    }
    var secret = new com.nimbusds.oauth2.sdk.auth.Secret(clientSecret.reveal());
    PlainClientSecret client =
        authentication() == ClientAuthentication.BASIC
            ? new ClientSecretBasic(id, secret)
            : new ClientSecretPost(id, secret);
    return new TokenRequest.Builder(endpoint, client, grant).build();
  }

  private Upstream.Reply send(TokenRequest request) {
    HTTPRequest form = request.toHTTPRequest();
    HttpRequest.Builder call =
        HttpRequest.newBuilder(request.getEndpointURI()).header("Accept", "application/json");
    form.getHeaderMap().forEach((name, values) -> call.header(name, values.get(0)));
    return provider.send(call.POST(HttpRequest.BodyPublishers.ofString(form.getBody())).build());
  }

  private ClientAuthentication authentication() {
    List<String> supported = discovery.listed("token_endpoint_auth_methods_supported");
    return Optional.ofNullable(chosen)
        .or(() -> ClientAuthentication.among(supported))
        .orElseThrow(
            () ->
                Reason.UPSTREAM_UNAVAILABLE.because(
                    "The identity provider takes no client secret, only "
                        + Text.clipped(String.join(", ", supported), Text.NAME_LENGTH)
                        + ". "
                        + discovery.advice().secret()));
  }

  /** A provider's error may quote the request, and is shown to whoever was signing in. */
  private String withoutSecret(String text) {
    return clientSecret == null
        ? text
        : text.replace(clientSecret.reveal(), "[redacted]")
            .replace(URLEncoder.encode(clientSecret.reveal(), UTF_8), "[redacted]");
  }

  private Map<String, Object> jsonOf(Upstream.Reply reply) {
    try {
      return requireNonNullElse(JSONObjectUtils.parse(reply.body()), Map.of());
    } catch (ParseException e) {
      throw provider.unavailable(
          "its token endpoint answered " + reply.status() + ", and not in JSON");
    }
  }
}
