package dev.storekey.bootstrap.app;

import static dev.storekey.bootstrap.harness.Guarded.form;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.OAuthApp;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.StubServer;
import java.time.Instant;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The ways in which apps are known, with the habits that real clients are reported to have. */
class ClientHabitsTest {
  @AutoClose private static final StubServer HOST = new StubServer();

  private static final String SECRET = "a secret:with/odd+characters";

  @AutoClose
  private static final Node LISTED =
      Node.serving(ISSUER)
          .set(
              "STOREKEY_POLICY_FILE",
              Child.write(
                      Child.newFolder().resolve("policy.yaml"),
                      """
          apps:
            - {client_id: reports, name: Reports, redirect_uris: ["https://reports.test/back?tenant=1"], secret_sha256: "%s"}
            - {client_id: "%2$s/chat.json"}
            - {client_id: "%2$s/signer.json"}
            - {client_id: "%2$s/document.json"}
          resources:
            - {uri: "https://orders.test", name: Orders, scopes: ["settings:read"]}
          """
                          .formatted(Sha256.hex(SECRET), HOST.url()))
                  .toString())
          .start();

  private final Client owner = new Merchant(LISTED, ISSUER).session("OWNER");

  @Test
  void inProductionOnlyListedAppsAreTakenAndNoOtherDocumentIsFetched() {
    publish("/stranger.json");

    assertThat(
            LISTED
                .anyone()
                .get("/.well-known/oauth-authorization-server")
                .json()
                .has("registration_endpoint"))
        .isFalse();
    OAuthApp.register(LISTED).is(404);
    new OAuthApp(LISTED, HOST.url() + "/stranger.json", OAuthApp.LOOPBACK).ask().is(400);
    assertThat(
            new OAuthApp(Shared.NODE, HOST.url() + "/stranger.json", OAuthApp.LOOPBACK)
                .ask()
                .is(400)
                .body())
        .as("an open server")
        .contains("public address");
    assertThat(HOST.requests)
        .noneMatch(request -> request.uri().getPath().equals("/stranger.json"));
  }

  @Test
  void aListedAppNeedsItsSecretInEitherPlaceAndMayBeGivenLiveChanges() {
    OAuthApp app = new OAuthApp(LISTED, "reports", "https://reports.test/back?tenant=1");
    Reply consent = app.consent(owner, "scope", "settings:read settings:deploy_live");
    String code = OAuthApp.answerIn(consent).get("code");

    assertThat(OAuthApp.answerIn(consent)).containsEntry("tenant", "1");
    app.exchange(code).isOAuthError(401, "invalid_client");
    app.exchange(code, "client_secret", "wrong").isOAuthError(401, "invalid_client");
    Reply tokens = app.exchange(code, "client_secret", SECRET).is(200);
    assertThat(tokens.text("scope"))
        .as("live changes are not ticked beforehand")
        .isEqualTo("settings:read");
    LISTED
        .anyone()
        .with(
            "Authorization",
            "Basic "
                + Base64.getEncoder()
                    .encodeToString(("reports:" + Client.segment(SECRET)).getBytes(UTF_8)))
        .postForm(
            "/oauth/token",
            form("grant_type", "refresh_token", "refresh_token", tokens.text("refresh_token")))
        .is(200);
  }

  @Test
  void aDocumentMustBeShortNameItselfAndNotRedirectAndIsThenCached() {
    OAuthApp app =
        new OAuthApp(LISTED, HOST.url() + "/document.json", "http://localhost:53211/callback");
    List<Runnable> faults =
        List.of(
            () -> HOST.on("/document.json", 302, ""),
            () -> HOST.on("/document.json", 200, "<html>"),
            () -> publish("/document.json", "logo_uri", "x".repeat(20_000)));
    for (Runnable fault : faults) {
      fault.run();
      app.ask().is(400);
    }

    assertThat(app.ask().body()).contains("more than 16 KiB");

    publish("/document.json", "logo_uri", 5);
    app.connect(owner);
    HOST.on("/document.json", 500, "");

    app.connect(owner, "resource", "https://orders.test/");
    assertThatThrownBy(
            () ->
                App.documented(
                    new ClientId(app.id()),
                    new App.Description(
                        "https://other.test/a", null, List.of(OAuthApp.LOOPBACK), List.of(), null)))
        .hasMessageContaining("its own address");
  }

  @Test
  void aDocumentThatDeclaresSignaturesAndAlsoListsNoneMayUseEither() throws Exception {
    RSAKey key = new RSAKeyGenerator(2048).keyID("1").generate();
    HOST.on("/keys", 200, new JWKSet(key).toString());
    OAuthApp chat =
        publish(
            "/chat.json",
            "token_endpoint_auth_method",
            "private_key_jwt",
            "token_endpoint_auth_methods_supported",
            List.of("none", "private_key_jwt"),
            "jwks_uri",
            HOST.url() + "/keys");
    OAuthApp signer =
        publish(
            "/signer.json",
            "token_endpoint_auth_method",
            "private_key_jwt",
            "jwks",
            new JWKSet(key).toJSONObject());

    Reply tokens = chat.connect(owner);
    Object[] signed = assertion(key, chat.id(), LISTED.url() + "/oauth/token");
    chat.refresh(tokens, signed).is(200);
    chat.refresh(tokens, signed).isOAuthError(401, "invalid_client");
    chat.refresh(tokens, assertion(key, chat.id(), "https://other.test"))
        .isOAuthError(401, "invalid_client");
    chat.refresh(
            tokens,
            assertion(new RSAKeyGenerator(2048).keyID("1").generate(), chat.id(), LISTED.url()))
        .isOAuthError(401, "invalid_client");
    String code = signer.codeFrom(owner);
    signer.exchange(code).isOAuthError(401, "invalid_client");
    signer.exchange(code, assertion(key, signer.id(), LISTED.url())).is(200);
  }

  @Test
  void anEditorRegistersItsOwnSchemeAndAsksForEveryAdvertisedScope() {
    Node open = Shared.NODE;
    String address = "cursor://anysphere.cursor-mcp/oauth/callback";
    Reply metadata = open.anyone().get("/.well-known/oauth-authorization-server");
    OAuthApp editor =
        new OAuthApp(
            open,
            OAuthApp.register(
                    open,
                    "redirect_uris",
                    List.of(address),
                    "application_type",
                    "web",
                    "logo_uri",
                    null,
                    "scope",
                    5)
                .is(201)
                .text("client_id"),
            address);

    Reply consent =
        editor.consent(
            Shared.merchant().session("MERCH"),
            "resource",
            open.url() + "/mcp",
            "scope",
            String.join(" ", metadata.texts("scopes_supported")) + " offline_access openid");

    assertThat(metadata.texts("token_endpoint_auth_methods_supported")).contains("none");
    assertThat(consent.header("Location")).startsWith(address + "?");
    assertThat(
            editor
                .refresh(editor.exchange(OAuthApp.answerIn(consent).get("code")))
                .is(200)
                .text("scope"))
        .isEqualTo("settings:read settings:write");
  }

  @Test
  void aRegistrationThatNamesNoMethodGetsASecretAndABadOneIsToldWhy() {
    Node open = Shared.NODE;
    Reply made = OAuthApp.register(open, "token_endpoint_auth_method", null).is(201);
    OAuthApp app = new OAuthApp(open, made.text("client_id"), OAuthApp.LOOPBACK);
    String code = app.codeFrom(Shared.merchant().session("MERCH"));

    app.exchange(code).isOAuthError(401, "invalid_client");
    app.exchange(code, "client_secret", made.text("client_secret")).is(200);
    Stream.of(
            null,
            List.of(),
            List.of("javascript:alert(1)"),
            List.of("http://other.test/"),
            Collections.nCopies(11, OAuthApp.LOOPBACK))
        .forEach(
            list ->
                OAuthApp.register(open, "redirect_uris", list)
                    .isOAuthError(400, "invalid_redirect_uri"));
    Stream.of("private_key_jwt", "tls_client_auth", "", 5)
        .forEach(
            method ->
                OAuthApp.register(open, "token_endpoint_auth_method", method)
                    .isOAuthError(400, "invalid_client_metadata"));
    Stream.of(
            "{\"jwks\":{\"keys\":[null]}}",
            "[]",
            "{",
            "{\"redirect_uris\":[null]}",
            "{\"redirect_uris\":[1]}",
            "{\"redirect_uris\":\"x\"}")
        .forEach(body -> open.anyone().post("/oauth/register", body).is(400));
  }

  private static OAuthApp publish(String path, Object... fields) {
    Map<String, Object> document =
        Json.of(
            "client_id",
            HOST.url() + path,
            "client_name",
            "Chat",
            "redirect_uris",
            List.of(OAuthApp.LOOPBACK));
    document.putAll(Json.of(fields));
    HOST.on(path, 200, Json.write(document));
    return new OAuthApp(LISTED, HOST.url() + path, OAuthApp.LOOPBACK);
  }

  /** The fields of a request that names its app only by its assertion. */
  private static Object[] assertion(RSAKey key, String app, String audience) throws JOSEException {
    SignedJWT jwt =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(),
            new JWTClaimsSet.Builder()
                .issuer(app)
                .subject(app)
                .audience(audience)
                .jwtID(Samples.unique(""))
                .claim("exp", Instant.now().plusSeconds(60).getEpochSecond())
                .build());
    jwt.sign(new RSASSASigner(key));
    return new Object[] {
      "client_id",
      null,
      "client_assertion_type",
      "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      "client_assertion",
      jwt.serialize()
    };
  }
}
