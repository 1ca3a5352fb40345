package dev.storekey.adapters.cognito;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.util.JSONObjectUtils;
import dev.storekey.application.port.CodeExchange;
import dev.storekey.application.port.ProviderTokens;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.text.ParseException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Redeems a code at the provider's token endpoint. RFC 6749, section 4.1.3. */
public final class TokenEndpoint implements CodeExchange {
  private final Discovery discovery;
  private final Upstream provider;
  private final String clientId;
  private final @Nullable Secret clientSecret;

  public TokenEndpoint(
      Discovery discovery, Upstream provider, String clientId, @Nullable Secret clientSecret) {
    this.discovery = discovery;
    this.provider = provider;
    this.clientId = clientId;
    this.clientSecret = clientSecret;
  }

  @Override
  public Optional<ProviderTokens> exchange(Secret code, String redirectUri, Secret verifier) {
    String form =
        OidcCodeFlow.encoded(
            "grant_type",
            "authorization_code",
            "code",
            code.reveal(),
            "redirect_uri",
            redirectUri,
            "client_id",
            clientId,
            "code_verifier",
            verifier.reveal());
    HttpRequest.Builder request =
        HttpRequest.newBuilder(discovery.endpoint("token_endpoint"))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form));
    if (clientSecret != null) {
      String pair =
          URLEncoder.encode(clientId, UTF_8)
              + ":"
              + URLEncoder.encode(clientSecret.reveal(), UTF_8);
      request.header(
          "Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
    }
    Upstream.Reply reply = provider.send(request.build());
    try {
      Map<String, Object> json = requireNonNullElse(JSONObjectUtils.parse(reply.body()), Map.of());
      // Only invalid_grant means a bad code. Other errors are for the operator to fix.
      if ("invalid_grant".equals(json.get("error"))) {
        return Optional.empty();
      }
      if (json.get("access_token") instanceof String access
          && json.get("id_token") instanceof String id) {
        return Optional.of(new ProviderTokens(new Secret(access), new Secret(id)));
      }
      throw provider.unavailable(
          "its token endpoint answered "
              + reply.status()
              + " "
              + Text.clipped(String.valueOf(json.get("error")), 40));
    } catch (ParseException e) {
      throw provider.unavailable(
          "its token endpoint answered " + reply.status() + ", and not in JSON");
    }
  }
}
