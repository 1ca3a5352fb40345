package dev.storekey.adapters.identity.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.util.JSONObjectUtils;
import dev.storekey.application.port.identity.CodeExchange;
import dev.storekey.application.port.identity.ProviderError;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.text.ParseException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Redeems a code at the provider's token endpoint. RFC 6749, section 4.1.3. */
public final class TokenEndpoint implements CodeExchange {
  /** The errors that are about one sign-in. Any other is for the operator to fix. */
  private static final Set<String> REFUSALS = Set.of("invalid_grant", "access_denied");

  private static final String BAD_CLIENT = "invalid_client";

  private final Discovery discovery;
  private final Upstream provider;
  private final String clientId;
  private final @Nullable Secret clientSecret;
  private final @Nullable ClientAuthentication chosen;

  public TokenEndpoint(
      Discovery discovery, Upstream provider, String clientId, @Nullable Secret clientSecret) {
    this(discovery, provider, clientId, clientSecret, null);
  }

  /** A null {@code chosen} is found by discovery. */
  public TokenEndpoint(
      Discovery discovery,
      Upstream provider,
      String clientId,
      @Nullable Secret clientSecret,
      @Nullable ClientAuthentication chosen) {
    this.discovery = discovery;
    this.provider = provider;
    this.clientId = clientId;
    this.clientSecret = clientSecret;
    this.chosen = chosen;
  }

  @Override
  public Optional<ProviderTokens> exchange(Secret code, String redirectUri, Secret verifier) {
    try {
      return Optional.of(redeem(code, redirectUri, verifier));
    } catch (Refusal e) {
      if (e.isOutage()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  @Override
  public ProviderTokens redeem(Secret code, String redirectUri, Secret verifier) {
    Upstream.Reply reply =
        provider.send(
            authenticated(
                Parameters.encoded(
                    "grant_type",
                    "authorization_code",
                    "code",
                    code.reveal(),
                    "redirect_uri",
                    redirectUri,
                    "code_verifier",
                    verifier.reveal())));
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
  private HttpRequest authenticated(String form) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(discovery.endpoint("token_endpoint"))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .header("Accept", "application/json");
    String secret = clientSecret == null ? null : clientSecret.reveal();
    if (secret != null && authentication() == ClientAuthentication.BASIC) {
      String pair = URLEncoder.encode(clientId, UTF_8) + ":" + URLEncoder.encode(secret, UTF_8);
      return request
          .header(
              "Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)))
          .POST(HttpRequest.BodyPublishers.ofString(form))
          .build();
    }
    String client = Parameters.encoded("client_id", clientId, "client_secret", secret);
    return request.POST(HttpRequest.BodyPublishers.ofString(form + "&" + client)).build();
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
