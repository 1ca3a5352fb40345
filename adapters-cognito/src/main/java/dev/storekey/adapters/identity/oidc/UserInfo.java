package dev.storekey.adapters.identity.oidc;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.domain.shared.Secret;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.text.ParseException;
import java.util.Optional;
import java.util.function.Function;

/** The provider's UserInfo endpoint. OpenID Connect Core 1.0, section 5.3. */
public record UserInfo(Discovery discovery, Upstream provider) {

  /**
   * The claims of the access token's holder; empty if the provider has no such endpoint.
   *
   * @param signed verifies a reply that is a JWT
   * @throws Refusal if there is no usable reply
   */
  Optional<JWTClaimsSet> claimsFor(Secret accessToken, Function<Secret, JWTClaimsSet> signed) {
    return discovery
        .optionalEndpoint("userinfo_endpoint")
        .map(endpoint -> ask(endpoint, accessToken, signed));
  }

  private JWTClaimsSet ask(
      URI endpoint, Secret accessToken, Function<Secret, JWTClaimsSet> signed) {
    if (!accessToken.reveal().matches("[!-~]+")) {
      throw provider.unavailable("its access token does not fit in a header");
    }
    Upstream.Reply reply =
        provider.send(
            HttpRequest.newBuilder(endpoint)
                .header("Authorization", "Bearer " + accessToken.reveal())
                .build());
    String body = provider.bodyOf(reply);
    if (reply.headers().firstValue("Content-Type").orElse("").startsWith("application/jwt")) {
      return signed.apply(new Secret(body.strip()));
    }
    try {
      return JWTClaimsSet.parse(body);
    } catch (ParseException | RuntimeException e) {
      throw provider.unavailable("its UserInfo reply is not a JSON object");
    }
  }
}
