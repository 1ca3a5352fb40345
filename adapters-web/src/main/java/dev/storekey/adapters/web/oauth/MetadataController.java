package dev.storekey.adapters.web.oauth;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.authentication.AppSettings;
import dev.storekey.application.authentication.KnownResources;
import dev.storekey.application.token.AskedScopes;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.policy.Resource;
import dev.storekey.domain.token.CodeChallenge;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Controller
record MetadataController(AppSettings apps, AskedScopes scopes, KnownResources resources) {
  private static final List<String> APP_METHODS =
      Stream.of(List.of(App.NO_PROOF), App.BY_SECRET, List.of(App.BY_SIGNATURE))
          .flatMap(List::stream)
          .toList();

  /** RFC 8414. */
  @SnakeCase
  record Metadata(
      String issuer,
      String jwksUri,
      String authorizationEndpoint,
      String tokenEndpoint,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String registrationEndpoint,
      String deviceAuthorizationEndpoint,
      String introspectionEndpoint,
      String revocationEndpoint,
      List<String> scopesSupported,
      List<String> grantTypesSupported,
      List<String> responseTypesSupported,
      List<String> responseModesSupported,
      List<String> codeChallengeMethodsSupported,
      List<String> tokenEndpointAuthMethodsSupported,
      List<String> tokenEndpointAuthSigningAlgValuesSupported,
      List<String> revocationEndpointAuthMethodsSupported,
      List<String> introspectionEndpointAuthMethodsSupported,
      boolean clientIdMetadataDocumentSupported,
      boolean authorizationResponseIssParameterSupported,
      String serviceDocumentation) {}

  /** RFC 9728. */
  @SnakeCase
  record ResourceMetadata(
      String resource,
      String resourceName,
      List<String> authorizationServers,
      List<String> scopesSupported,
      List<String> bearerMethodsSupported) {}

  @PermitAll
  @Get("/.well-known/oauth-authorization-server")
  Metadata metadata() {
    String own = apps.issuer();
    return new Metadata(
        own,
        own + "/.well-known/jwks.json",
        own + "/oauth/authorize",
        own + "/oauth/token",
        apps.open() ? own + "/oauth/register" : null,
        own + "/oauth/device_authorization",
        own + "/oauth/introspect",
        own + "/oauth/revoke",
        Scope.namesOf(scopes.grantable()),
        GrantType.codes(),
        List.of("code"),
        List.of("query"),
        List.of(CodeChallenge.METHOD),
        APP_METHODS,
        List.of("RS256", "PS256", "ES256", "EdDSA"),
        List.of(App.NO_PROOF),
        App.BY_SECRET,
        /* clientIdMetadataDocumentSupported= */ true,
        /* authorizationResponseIssParameterSupported= */ true,
        own + "/docs");
  }

  @PermitAll
  @Get(KnownResources.METADATA_PATH + KnownResources.MCP_PATH)
  ResourceMetadata ofMcpServer() {
    return metadataOf(resources.own());
  }

  @PermitAll
  @Get(KnownResources.METADATA_PATH)
  ResourceMetadata ofResource(@QueryValue @Nullable String resource) {
    return metadataOf(resources.described(resource));
  }

  private ResourceMetadata metadataOf(Resource resource) {
    return new ResourceMetadata(
        resource.uri().value(),
        resource.name(),
        List.of(apps.issuer()),
        Scope.namesOf(resource.scopes()),
        List.of("header"));
  }
}
