package dev.storekey.adapters.identity.oidc;

import static dev.storekey.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.util.JSONObjectUtils;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.identity.ProviderLogout;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.standin.StandInProvider;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.text.ParseException;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A whole sign-in, against a stand-in that is given each real provider's habits in turn. */
class ProviderHabitsTest {
  private static final URI CALLBACK = URI.create("https://auth.test/auth/callback");
  private static final Identity ADA = new Identity(new UserId("ada"), new Email("ada@sso.test"));
  private static final Identity WITHOUT_EMAIL = new Identity(ADA.user(), null);

  @AutoClose private final StandInProvider provider = new StandInProvider();
  private final Upstream upstream = new Upstream("The identity provider");
  private final Discovery discovery = new Discovery(provider.server.url(), upstream);
  private final IdentityProvider verifier = verifierOf(provider.server.url(), CALLBACK);

  private Secret secret = new Secret(StandInProvider.CLIENT_SECRET);
  private ClientAuthentication chosen;

  @Test
  void oktaTakesOneWayOfAuthenticatingAndGivesTheEmailOnlyInUserInfo() {
    assertThat(signIn()).isEqualTo(ADA);
    assertThat(tokenRequest().headers()).containsKey("Authorization");
  }

  @Test
  void theOperatorCanChooseTheForm() {
    chosen = ClientAuthentication.POST;
    assertThat(signIn()).isEqualTo(ADA);
    assertThat(tokenRequest().headers()).doesNotContainKey("Authorization");
  }

  @Test
  void aProviderThatTakesOnlyTheFormGetsTheForm() {
    provider.discovery.put(
        "token_endpoint_auth_methods_supported", List.of("private_key_jwt", "client_secret_post"));

    assertThat(signIn()).isEqualTo(ADA);
  }

  @Test
  void aProviderThatTakesNoSecretIsNamedAsSuch() {
    provider.discovery.put("token_endpoint_auth_methods_supported", List.of("private_key_jwt"));

    assertThat(assertRefused(Reason.UPSTREAM_UNAVAILABLE, this::signIn).detail())
        .contains("only private_key_jwt");
  }

  @Test
  void theTokenEndpointsReasonIsShownWithoutTheSecret() {
    assertThat(
            assertRefused(
                    Reason.AUTHENTICATION_FAILED,
                    () -> flow().complete(attempt(), new Secret("spent")))
                .detail())
        .endsWith("The authorization code is invalid or has expired (invalid_grant).");

    secret = new Secret("hunter2");
    assertThat(assertRefused(Reason.UPSTREAM_UNAVAILABLE, this::signIn).detail())
        .contains("is invalid (invalid_client)", "STOREKEY_OIDC_CLIENT_SECRET")
        .doesNotContain("hunter2");

    provider.server.on(
        "/token",
        400,
        "{\"errorCode\":\"invalid_client\",\"errorSummary\":\"Invalid value for 'client_id' parameter.\"}");
    assertThat(assertRefused(Reason.UPSTREAM_UNAVAILABLE, this::signIn).detail())
        .contains("Invalid value for 'client_id'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"email":"own@sso.test","email_verified":true}                  | own@sso.test
      {"email":"own@sso.test","email_verified":false}                 |
      {"email":"own@sso.test"}                                        | ada@sso.test
      {"email_verified":true}                                         | ada@sso.test
      {"email":"own@sso.test","xms_edov":true}                        | own@sso.test
      {"email":"own@sso.test","xms_edov":"1"}                         | own@sso.test
      {"email":"own@sso.test","xms_edov":false}                       |
      {"email":"own@sso.test","xms_edov":true,"email_verified":false} |
      """)
  void userInfoIsAskedOnlyIfTheIdTokenLeavesSomethingOut(String claims, String email)
      throws ParseException {
    provider.idClaims.putAll(JSONObjectUtils.parse(claims));

    assertThat(signIn().email()).isEqualTo(email == null ? null : new Email(email));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      200 | {"sub":"eve","email":"eve@sso.test","email_verified":true}
      200 | {"email":"eve@sso.test","email_verified":true}
      200 | {"sub":"ada","email":"ada@sso.test"}
      200 | {"sub":"ada","email_verified":true}
      200 | <html>
      200 | null
      503 | {"sub":"ada","email":"ada@sso.test","email_verified":true}
      """)
  void aBadUserInfoCostsTheEmailAndNotTheLogin(int status, String body) {
    provider.idClaims.put("email", "unverified@sso.test");
    provider.server.on("/userinfo", status, body);

    assertThat(signIn()).isEqualTo(WITHOUT_EMAIL);
  }

  @Test
  void auth0sIssuerEndsInASlashAndItCallsAWrongSecretAccessDenied() {
    String issuer = provider.server.url() + "/";
    provider.discovery.put("issuer", issuer);
    assertThat(new Discovery(issuer, upstream).authorizationEndpoint()).hasPath("/authorization");
    assertThat(
            verifierOf(issuer, CALLBACK)
                .verify(new Secret(provider.sign(Map.of("iss", issuer, "sub", "auth0|1"))))
                .user())
        .isEqualTo(new UserId("auth0|1"));

    String denied = "{\"error\":\"access_denied\",\"error_description\":\"Unauthorized\"}";
    provider.server.on("/token", 401, denied);
    assertThat(assertRefused(Reason.UPSTREAM_UNAVAILABLE, this::signIn).detail())
        .contains("Unauthorized (access_denied)", "STOREKEY_OIDC_CLIENT_SECRET");
    provider.server.on("/token", 403, denied);
    assertRefused(Reason.AUTHENTICATION_FAILED, this::signIn);
  }

  @Test
  void zitadelsAudienceHasTheWholeProjectAndItsTokenNoEmail() {
    provider.idClaims.putAll(
        Map.of("aud", List.of("another-app", "console", "the-project"), "azp", "console"));
    assertThat(signIn()).isEqualTo(ADA);

    provider.idClaims.put("azp", "another-app");
    assertRefused(Reason.INVALID_CREDENTIAL, this::signIn);
  }

  @Test
  void aProviderNeedNotHaveUserInfo() {
    provider.discovery.remove("userinfo_endpoint");

    assertThat(signIn()).isEqualTo(WITHOUT_EMAIL);
  }

  @Test
  void aSignedUserInfoMustBeFromTheIssuerAndForThisClient() {
    AtomicReference<String> reply = new AtomicReference<>(provider.sign(provider.userInfo));
    provider.server.onRaw(
        "/userinfo",
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "application/jwt");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(reply.get().getBytes(UTF_8));
          }
        });
    assertThat(signIn()).isEqualTo(ADA);

    try (StandInProvider stranger = new StandInProvider()) {
      for (String bad :
          List.of(
              provider.sign(
                  Map.of("aud", "other", "email", "ada@sso.test", "email_verified", true)),
              stranger.sign(
                  Map.of(
                      "iss",
                      provider.server.url(),
                      "email",
                      "ada@sso.test",
                      "email_verified",
                      true)))) {
        reply.set(bad);
        assertThat(signIn()).isEqualTo(WITHOUT_EMAIL);
      }
    }
  }

  @Test
  void anIssuerThatDiffersIsShownBesideTheConfiguredOne() {
    String url = provider.server.url();
    provider.discovery.put("issuer", url + "/");

    assertThat(
            assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> flow().begin(attempt(), null))
                .detail())
        .contains("\"" + url + "/\"", "\"" + url + "\"", "STOREKEY_OIDC_ISSUER");
    assertThat(
            assertRefused(
                    Reason.INVALID_CREDENTIAL,
                    () -> verifier.verify(new Secret(provider.sign(Map.of("iss", url + "/")))))
                .detail())
        .contains("\"" + url + "/\"", "\"" + url + "\"");

    provider.discovery.put("issuer", url);
    assertThat(flow().begin(attempt(), null)).hasPath("/authorization");
  }

  @Test
  void googleAloneMayLeaveTheSchemeOutOfItsName() {
    IdentityProvider google = verifierOf("https://accounts.google.com", CALLBACK);

    for (String name : List.of("https://accounts.google.com", "accounts.google.com")) {
      assertThat(google.verify(new Secret(provider.sign(Map.of("iss", name)))))
          .isEqualTo(WITHOUT_EMAIL);
    }
    assertRefused(
        Reason.INVALID_CREDENTIAL,
        () ->
            verifierOf("https://id.test", CALLBACK)
                .verify(new Secret(provider.sign(Map.of("iss", "id.test")))));
  }

  @Test
  void theSignOutPageGetsTheHintAndTheHintCannotBeUsedToLogInHere() {
    Secret idToken = complete().idToken();

    assertThat(
            new OidcLogout(discovery, "console", URI.create("https://auth.test"))
                .address(idToken)
                .orElseThrow())
        .hasPath("/end_session")
        .hasParameter("id_token_hint", idToken.reveal())
        .hasParameter("post_logout_redirect_uri", "https://auth.test");
    assertRefused(Reason.INVALID_CREDENTIAL, () -> verifier.verifyLogin(idToken, null));
    assertRefused(Reason.INVALID_CREDENTIAL, () -> verifier.verify(idToken));
    assertThat(
            verifierOf(provider.server.url(), URI.create("https://controller.test/auth/callback"))
                .verify(idToken))
        .isEqualTo(WITHOUT_EMAIL);
  }

  @Test
  void cognitosSignOutPageTakesParametersOfItsOwn() {
    assertThat(
            OidcLogout.withParameters(
                URI.create("https://login.test/logout"),
                true,
                "console",
                URI.create("https://auth.test"),
                new Secret("id")))
        .hasQuery("client_id=console&logout_uri=https://auth.test");
  }

  @Test
  void aProviderThatIsDownOrHasNoSignOutPageGivesNoAddress() {
    ProviderLogout logout = new OidcLogout(discovery, "console", CALLBACK);

    provider.discovery.remove("end_session_endpoint");
    assertThat(logout.address(null)).isEmpty();
    provider.close();
    assertThat(logout.address(null)).isEmpty();
  }

  private Identity signIn() {
    return verifier.verifySignOn(complete());
  }

  private SignOnTokens complete() {
    return flow().complete(attempt(), new Secret("for-" + attempt().nonce()));
  }

  private CodeFlow.Attempt attempt() {
    return new CodeFlow.Attempt("state", flow().nonceFrom("random"), new Secret("v".repeat(43)));
  }

  private CodeFlow flow() {
    return new OidcCodeFlow(
        discovery::authorizationEndpoint,
        new TokenEndpoint(discovery, upstream, "console", secret, chosen),
        "console",
        CALLBACK,
        NonceMark.of(CALLBACK));
  }

  private IdentityProvider verifierOf(String issuer, URI callback) {
    InstantSource clock = InstantSource.system();
    return new OidcProvider(
        issuer,
        "console",
        List.of(),
        new CachedJwks(() -> upstream.get(provider.server.uri("/keys")), clock),
        new UserInfo(discovery, upstream),
        NonceMark.of(callback),
        clock);
  }

  private StubServer.Request tokenRequest() {
    return provider.server.requests.stream()
        .filter(call -> call.method().equals("POST"))
        .findFirst()
        .orElseThrow();
  }
}
