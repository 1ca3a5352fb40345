package dev.storekey.bootstrap.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Reply;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceFlowTest {
  private static final String POLL =
      "grant_type=urn:ietf:params:oauth:grant-type:device_code&client_id=storekey-cli&device_code=";

  private final Merchant acme = Guarded.merchant();
  private final String ada = acme.join("OWNER");
  private final Client anyone = Guarded.SERVER.anyone();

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
}
