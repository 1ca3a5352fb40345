package dev.storekey.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.host.Child;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.CheckingApi;
import org.openapitools.client.api.CliTokensApi;
import org.openapitools.client.api.SessionsApi;
import org.openapitools.client.model.LoginRequest;
import org.openapitools.client.model.NewToken;
import org.openapitools.client.model.ShopRequest;
import org.openapitools.client.model.TokenRequest;

/** The Java client that OpenAPI Generator makes from the API's document as this module is built. */
class GeneratedClientIT {
  @AutoClose private final Node server = Node.dev().start();

  @Test
  void itSignsInAndMintsChecksAndRevokesAToken() throws ApiException {
    assertThat(Child.ROOT.resolve("adapters-web/src/main/resources/docs/openapi.yaml"))
        .hasContent(server.anyone().get("/openapi.yaml").body());
    String identity =
        server
            .anyone()
            .postForm(
                "/dev/idp/token",
                "grant_type=password&username=owner@acme.test&password=storekey-demo")
            .text("access_token");

    String session =
        new SessionsApi(as(null)).logIn(new LoginRequest().cognitoToken(identity)).getSessionJwt();
    CliTokensApi tokens = new CliTokensApi(as(session));
    NewToken token =
        tokens.createToken(new TokenRequest().name("laptop").addShopsItem("shop.acme.test"));
    CheckingApi checks = new CheckingApi(as(token.getToken()));
    List<String> write = List.of("settings:write");

    assertThat(checks.check(write, "shop.acme.test", null, null, null).getScopes())
        .containsExactly("settings:read", "settings:write");
    assertThat(codeOf(() -> checks.check(write, "eu.acme.test", null, null, null)))
        .isEqualTo("shop_not_in_grant");
    assertThat(codeOf(() -> checks.check(List.of("settings:deploy_live"), null, null, null, null)))
        .isEqualTo("insufficient_scope");

    tokens.revokeToken(token.getTokenId());
    assertThat(codeOf(() -> checks.check(write, "shop.acme.test", null, null, null)))
        .isEqualTo("credential_revoked");
  }

  @Test
  void aListThatItsCallerLeavesUnsetIsNotSentAsAnEmptyOne() {
    assertThat(List.of(new TokenRequest(), new ShopRequest()))
        .allSatisfy(
            request ->
                assertThat(as(null).getObjectMapper().writeValueAsString(request))
                    .doesNotContain("scopes", "shops", "fields"));
  }

  private ApiClient as(String credential) {
    ApiClient client = new ApiClient();
    client.updateBaseUri(server.url());
    return credential == null
        ? client
        : client.setRequestInterceptor(
            request -> request.header("Authorization", "Bearer " + credential));
  }

  private static String codeOf(ThrowingCallable call) {
    return Json.read(catchThrowableOfType(ApiException.class, call).getResponseBody())
        .get("code")
        .asText();
  }
}
