package dev.storekey.adapters.identity.oidc;

import static dev.storekey.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.util.Base64URL;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.host.StubServer;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OidcCodeFlowTest {
  /** The verifier is that of RFC 7636, appendix B. */
  private static final CodeFlow.Attempt ATTEMPT =
      new CodeFlow.Attempt("s", "n", new Secret("dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"));

  @AutoClose private final StubServer server = new StubServer();
  private final Upstream upstream = new Upstream("The identity provider");
  private final CodeFlow flow =
      new OidcCodeFlow(
          () -> URI.create("https://id.test/authorize?tenant=1"),
          new TokenEndpoint(
              new Discovery(server.url(), upstream), upstream, "console", new Secret("s:é"), null),
          "console",
          URI.create("https://auth.test/auth/callback"),
          NonceMark.NONE);

  @BeforeEach
  void publishDiscovery() {
    server.on(
        "/.well-known/openid-configuration",
        200,
        "{\"token_endpoint\":\"" + server.uri("/token") + "\"}");
  }

  @Test
  void theBrowserLeavesWithThePublishedChallengeAndTheProvidersName() {
    assertThat(flow.begin(ATTEMPT, "A&B"))
        .hasParameter("tenant", "1")
        .hasParameter("code_challenge", "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM")
        .hasParameter("code_challenge_method", "S256")
        .hasParameter("nonce", "n")
        .asString()
        .contains("identity_provider=A%26B");
  }

  @Test
  void aPlainProvidersLoginIsItsIdTokenAndCognitosItsAccessToken() {
    String id = issue("{\"nonce\":\"n\"}");
    assertThat(flow.complete(ATTEMPT, new Secret("a&b")).login().token().reveal()).isEqualTo(id);
    issue("{\"nonce\":\"n\",\"token_use\":\"id\"}");
    assertThat(flow.complete(ATTEMPT, new Secret("c")).login().token().reveal())
        .isEqualTo("opaque");

    StubServer.Request call = server.requests.get(1);
    assertThat(call.body()).contains("code=a%26b", "code_verifier=" + ATTEMPT.verifier().reveal());
    assertThat(call.headers().getFirst("Authorization"))
        .isEqualTo(
            "Basic " + Base64.getEncoder().encodeToString("console:s%3A%C3%A9".getBytes(UTF_8)));
  }

  @Test
  void aCodeThatIsSpentOrIsAnotherAttemptsFailsAndAWrongClientIsAnOutage() {
    for (String claims : List.of("{\"nonce\":\"other\"}", "{}")) {
      issue(claims);
      assertRefused(Reason.AUTHENTICATION_FAILED, () -> flow.complete(ATTEMPT, new Secret("c")));
    }
    server.on("/token", 400, "{\"error\":\"invalid_grant\"}");
    assertRefused(Reason.AUTHENTICATION_FAILED, () -> flow.complete(ATTEMPT, new Secret("c")));
    server.on("/token", 401, "{\"error\":\"invalid_client\"}");
    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> flow.complete(ATTEMPT, new Secret("c")));
  }

  private String issue(String claims) {
    String id = Base64URL.encode("{\"alg\":\"RS256\"}") + "." + Base64URL.encode(claims) + ".c2ln";
    server.on("/token", 200, "{\"access_token\":\"opaque\",\"id_token\":\"" + id + "\"}");
    return id;
  }
}
