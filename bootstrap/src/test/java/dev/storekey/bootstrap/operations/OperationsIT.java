package dev.storekey.bootstrap.operations;

import static dev.storekey.bootstrap.harness.Packaged.NODE;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Packaged;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.domain.shared.Secret;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OperationsIT {

  @Test
  void metricsCountByPrincipalTypeAndRefusalCodeAndNeedAServiceKey() {
    Merchant.mint(Packaged.merchant().session("OWNER")).get(CHECK + "?scope=tokens:manage").is(403);
    String basic =
        "Basic "
            + Base64.getEncoder()
                .encodeToString(("prometheus:" + Node.SERVICE_KEY).getBytes(UTF_8));

    assertThat(NODE.anyone().with("Authorization", basic).get("/prometheus").is(200).body())
        .contains("storekey_authentications_total{principal_type=\"console_user\"}")
        .contains(
            "storekey_refusals_total{code=\"insufficient_scope\",principal_type=\"cli_token\"}")
        .contains("route=\"/api/v1/service/accounts/{account_id}/shops/{domain}\"")
        .doesNotContain("acme-");
    NODE.anyone().get("/prometheus").isRefused(401, "authentication_required");
  }

  @Test
  void healthAndTheDocsNeedNoCredential() {
    Client anyone = NODE.anyone();

    assertThat(anyone.get("/health/liveness").is(200).text("status")).isEqualTo("UP");
    assertThat(anyone.get("/openapi.yaml").is(200).body()).contains("/api/v1/check:");
    Matcher assets =
        Pattern.compile("\"(/docs/[^\"]+)\"").matcher(anyone.get("/docs").is(200).body());
    assertThat(assets.results().map(asset -> anyone.get(asset.group(1)).status()))
        .containsExactly(200, 200, 200, 200);
  }

  @Test
  void aWriteIsLoggedAsJsonWithItsRequestActorAndJti() {
    Client session = Packaged.merchant().session("OWNER");
    Reply me = session.get(ME);

    Reply reply = session.post(TOKENS, Json.of("name", "ci")).is(201);

    assertThat(NODE.log().lines().map(Json::read))
        .filteredOn(line -> line.path("target").asText().equals(reply.text("token_id")))
        .extracting(
            line ->
                Stream.of("message", "request_id", "actor_id", "jti")
                    .map(name -> line.path(name).asText())
                    .toList())
        .containsExactly(
            List.of(
                "token.created",
                reply.header("X-Request-Id"),
                me.text("actor_id"),
                me.text("session_id")));
  }

  @Test
  void noSecretReachesTheLogTheDatabaseTheMetricsOrAnError() throws IOException {
    Merchant acme = Packaged.merchant();
    String identity = ISSUER.accessToken(acme.join("OWNER"));
    Client session = NODE.anyone().as(Merchant.logIn(NODE, identity).text("session_jwt"));
    String token = Merchant.mint(session).credential();
    KeyRing ring = new KeyFile(NODE.folder.resolve(".storekey/keys.json")).require();
    StringBuilder everything = new StringBuilder();

    // Each in its right place, and then in the wrong ones.
    for (String secret : List.of(identity, session.credential(), token, Node.SERVICE_KEY)) {
      Stream.of(
              session.as(secret).get(CHECK),
              session.as(secret).get("/account/memberships"),
              session.with("X-API-Key", secret).get("/prometheus"),
              session.get(CHECK + "?access_token=" + secret),
              session.get(CHECK + "?" + secret),
              session.get(CHECK + "?scope=" + secret),
              session.get(CHECK + "?shop=" + secret + "_"),
              session.with("X-Request-Id", secret).get("/" + secret),
              session.put(CHECK + "?" + secret, null),
              session.delete(TOKENS + "/" + secret),
              session.post(SESSION, "{\"cognito_token\":" + secret + "}"),
              session.post(SESSION, Json.of(secret, 1)))
          .forEach(reply -> everything.append(reply.body()));
      everything.append(NODE.raw("GET /?t=" + secret + "| HTTP/1.1\r\nConnection: close\r\n\r\n"));
      everything.append(NODE.raw("GET / HTTP/1.1\r\nAuthorization Bearer " + secret + "\r\n\r\n"));
      everything.append(
          NODE.raw("GET / HTTP/1.1\r\nAuthorization: Bearer " + secret + "\0\r\n\r\n"));
    }
    everything.append(NODE.log());
    for (String file : List.of("storekey.db", "storekey.db-wal")) {
      everything.append(
          Files.readString(NODE.folder.resolve(".storekey").resolve(file), ISO_8859_1));
    }

    assertThat(everything.indexOf(new Secret(token.substring(19)).hash().hex()))
        .as("the search reaches the token's row")
        .isPositive();
    assertThat(
            Stream.of(
                identity,
                session.credential(),
                token,
                Node.SERVICE_KEY,
                ring.dataKey().reveal(),
                ring.current().getD().toString()))
        .map(secret -> secret.substring(secret.length() - 24))
        .noneMatch(end -> everything.indexOf(end) >= 0);
  }

  @Test
  void theKeysAreServedUnderEitherMediaTypeAndMicronautSecurityAddsNoRouteOfItsOwn() {
    for (String type : List.of("application/json", "application/jwk-set+json")) {
      assertThat(
              NODE.raw(
                  "GET /.well-known/jwks.json HTTP/1.1\r\nHost: a\r\nConnection: close\r\nAccept: "
                      + type
                      + "\r\n\r\n"))
          .startsWith("HTTP/1.1 200")
          .contains(type, "\"crv\":\"P-256\"")
          .doesNotContain("\"d\":");
    }
    for (String path : List.of("/keys", "/token_info", "/oauth/access_token")) {
      assertThat(NODE.raw("GET " + path + " HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n"))
          .startsWith("HTTP/1.1 404");
    }
  }
}
