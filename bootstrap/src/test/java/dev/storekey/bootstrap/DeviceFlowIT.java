package dev.storekey.bootstrap;

import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceFlowIT {
  private static final String POLL =
      "grant_type=urn:ietf:params:oauth:grant-type:device_code&client_id=storekey-cli&device_code=";

  private final Merchant acme = Guarded.merchant();
  private final String ada = acme.join("OWNER");
  private final Client anyone = Guarded.SERVER.anyone();
  private final Path home = Child.newFolder();

  @Test
  void openidClientAndTheCommandLineEachGetATokenThatAPersonApproved() {
    Child library =
        Child.node(Map.of(), "oauth-client.js", Guarded.SERVER.url(), Node.SERVICE_KEY)
            .awaitOutput(" please");
    Child login =
        storekey(
                "login",
                "--url",
                Guarded.SERVER.url(),
                "--scope",
                "settings:read",
                "--scope",
                "settings:deploy_live",
                "--name",
                "<b>laptop")
            .awaitOutput("Waiting");
    try (Tab tab = Tab.open(find("open (\\S+)", library))) {
      tab.signIn(ada, Issuer.PASSWORD)
          .shows("Read orders", "127.0.0.1", "openid-client")
          .press("Approve")
          .shows("Go back to your terminal");
      tab.go(find("Open (\\S+)", login))
          .type("The code", find("the code (\\S+)", login).toLowerCase(Locale.ROOT))
          .press("Continue")
          .shows("can change what shoppers see");
      tab.page().getByLabel("settings:deploy_live").uncheck();
      tab.tick("Only some").tick(acme.shop).press("Approve").shows("Approved");

      assertThat(login.exitCode()).as(login.output()).isZero();
      tab.press("the tokens page").shows("<b>laptop", "settings:read on " + acme.shop);
    }
    assertThat(storekey("shops").awaitOutput(acme.shop).output()).doesNotContain(acme.otherShop);
    assertThat(storekey("logout").exitCode()).isZero();

    assertThat(library.exitCode()).as(library.output()).isZero();
    JsonNode result = Json.read(find("(\\{\"scope.*)", library));
    assertThat(result.at("/before/scope").asText())
        .isEqualTo("orders:read settings:read")
        .isEqualTo(result.get("scope").asText());
    assertThat(result.at("/before/account_id").asText()).isEqualTo(acme.id);
    assertThat(result.get("after").toString()).isEqualTo("{\"active\":false}");
    assertThat(acme.sessionOf(ada).get(TOKENS).each("tokens", "status"))
        .containsExactly("revoked", "revoked");
  }

  @Test
  void aTerminalIsToldToWaitToSlowDownAndThatItWasDenied() {
    Reply started =
        anyone.postForm("/oauth/device_authorization", "client_id=storekey-cli").is(200);
    Supplier<String> poll =
        () ->
            anyone
                .postForm("/oauth/token", POLL + started.text("device_code"))
                .is(400)
                .text("error");
    Client browser =
        anyone
            .with("Cookie", "__sft_session=" + acme.sessionOf(ada).credential())
            .with("Origin", anyone.url());

    browser.get("/device?user_code=" + started.text("user_code")).is(200);
    assertThat(Stream.generate(poll).limit(3))
        .startsWith("authorization_pending")
        .contains("slow_down");
    browser.postForm("/device", "do=deny&user_code=" + started.text("user_code")).is(200);
    assertThat(poll.get()).isEqualTo("access_denied");
    assertThat(Stream.generate(() -> browser.get("/device?user_code=BBBBBBBB").status()).limit(11))
        .startsWith(400)
        .endsWith(429);
  }

  @ParameterizedTest
  @CsvSource({
    "device_authorization, client_id=other, 401, invalid_client",
    "device_authorization, client_id=storekey-cli&scope=tokens:manage, 400, invalid_scope",
    "device_authorization, client_id=storekey-cli&scope=, 400, invalid_request",
    "device_authorization, client_id=storekey-cli&shop=, 400, invalid_request",
    "device_authorization, client_id=storekey-cli&shops=a.test, 400, invalid_request",
    "device_authorization, client_id=storekey-cli&scope=orders:read&scope=settings:read, 400, invalid_request",
    "device_authorization, client_id=%zz, 400, invalid_request",
    "token, grant_type=password, 400, unsupported_grant_type",
    "token, '', 400, invalid_request",
    "revoke, token_type_hint=access_token, 400, invalid_request",
    "introspect, token=x, 401, invalid_client",
    "nowhere, a=b, 404, invalid_request"
  })
  void aMistakeGetsAnErrorInOAuthsShape(String route, String form, int status, String error) {
    assertThat(anyone.postForm("/oauth/" + route, form).is(status).text("error")).isEqualTo(error);
  }

  @Test
  void introspectionKnowsAllThreeCredentialsAndRevocationEndsASession() {
    Client session = acme.sessionOf(ada);
    Client key = acme.legacyKey("read");

    assertThat(introspect(session.credential()).json().get("exp"))
        .isEqualTo(Json.claimsOf(session.credential()).get("exp"));
    assertThat(introspect(Merchant.mint(session).credential()).text("principal_type"))
        .isEqualTo("cli_token");
    assertThat(introspect(key.credential()).text("sub")).isEqualTo("api_key:" + acme.systemId);
    assertThat(
            anyone
                .postForm("/oauth/revoke", Guarded.form("token", key.credential()))
                .is(400)
                .text("error"))
        .isEqualTo("unsupported_token_type");
    assertThat(
            Guarded.SERVER
                .service()
                .post("/oauth/introspect", Json.of("token", "x"))
                .is(400)
                .text("error_description"))
        .contains("form-urlencoded");
    anyone.postForm("/oauth/revoke", Guarded.form("token", session.credential())).is(200);
    assertThat(
            Stream.of(session.credential(), "junk", "x".repeat(9000))
                .map(token -> introspect(token).body()))
        .containsOnly("{\"active\":false}");
  }

  private static Reply introspect(String token) {
    return Guarded.SERVER
        .service()
        .postForm("/oauth/introspect", Guarded.form("token", token))
        .is(200);
  }

  private Child storekey(String... words) {
    return new Child(
        home,
        Map.of("HOME", home.toString()),
        Stream.concat(Stream.of(Child.ROOT.resolve("bin/storekey").toString()), Stream.of(words))
            .toList());
  }

  private static String find(String pattern, Child in) {
    return Pattern.compile(pattern)
        .matcher(in.output())
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError(in.output()))
        .group(1);
  }
}
