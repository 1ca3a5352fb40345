package dev.storekey.adapters.web.oauth;

import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.token.AskedScopes;
import dev.storekey.domain.access.Scope;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import jakarta.annotation.security.PermitAll;
import java.util.List;

@Controller("/.well-known/oauth-authorization-server")
record MetadataController(PublicUrl publicUrl, AskedScopes scopes) {
  /** RFC 8414. There is no authorisation endpoint, and so no response type. */
  @SnakeCase
  record Metadata(
      String issuer,
      String jwksUri,
      String tokenEndpoint,
      String deviceAuthorizationEndpoint,
      String introspectionEndpoint,
      String revocationEndpoint,
      List<String> scopesSupported,
      List<String> grantTypesSupported,
      List<String> responseTypesSupported,
      List<String> tokenEndpointAuthMethodsSupported,
      List<String> revocationEndpointAuthMethodsSupported,
      List<String> introspectionEndpointAuthMethodsSupported,
      String serviceDocumentation) {}

  @PermitAll
  @Get
  Metadata metadata() {
    String own = publicUrl.origin();
    return new Metadata(
        own,
        own + "/.well-known/jwks.json",
        own + "/oauth/token",
        own + "/oauth/device_authorization",
        own + "/oauth/introspect",
        own + "/oauth/revoke",
        Scope.namesOf(scopes.grantable()),
        List.of(OAuthForm.DEVICE_GRANT, OAuthForm.EXCHANGE_GRANT),
        List.of(),
        List.of("none"),
        List.of("none"),
        List.of("client_secret_basic", "client_secret_post"),
        own + "/docs");
  }
}
