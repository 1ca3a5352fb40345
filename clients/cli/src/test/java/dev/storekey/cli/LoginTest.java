package dev.storekey.cli;

import static dev.storekey.cli.StubServer.reply;
import static dev.storekey.cli.sheet.Column.SHOP;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoginTest extends OAuthFixture {
  @Test
  void showsTheCodeAndThenWhatWasGranted() {
    Outcome outcome = run("login");

    assertThat(outcome.exit()).isZero();
    assertThat(outcome.err())
        .isEqualTo(
            """
        Open https://auth.test/device and enter the code WDJB-MJHT
        Or open https://auth.test/device?user_code=WDJB-MJHT
        Waiting for approval until 2026-01-01T00:02:00Z.
        """);
    assertThat(outcome.out())
        .isEqualTo(
            """
        Logged in to %s.
        Account  acme
        Scopes   settings:read
        Shops    shop.acme.test
        Token    t1
        Expires  2026-01-01T00:15:02Z
        """
                .formatted(server.url()));
    assertThat(server.forms(START))
        .containsExactly(List.of("name=storekey login on laptop", "client_id=storekey-cli"));
    assertThat(server.forms(GRANT))
        .containsExactly(
            List.of(
                "grant_type=urn:ietf:params:oauth:grant-type:device_code",
                "device_code=" + DEVICE_CODE,
                "client_id=storekey-cli"));
    assertThat(server.requests).allMatch(request -> request.authorization() == null);
  }

  @Test
  void asksForWhatTheOptionsSayAndNamesWhatWasWithheld() {
    Outcome outcome =
        run(
            "login",
            "--scope",
            "settings:read",
            "--scope",
            "settings:deploy_live",
            "--shop",
            SHOP,
            "--shop",
            "b.test",
            "--account",
            "acme",
            "--name",
            "R&D é",
            "--json");

    assertThat(server.forms(START).get(0))
        .containsExactlyInAnyOrder(
            "client_id=storekey-cli",
            "name=R&D é",
            "scope=settings:read settings:deploy_live",
            "shop=" + SHOP,
            "shop=b.test",
            "account_id=acme");
    assertThat(outcome.err()).contains("not granted: settings:deploy_live b.test\n");
    assertThat(outcome.out())
        .startsWith("{")
        .contains("\"token_id\": \"t1\"", "expires_at")
        .doesNotContain("access_token");
  }

  @Test
  void slowsDownForGood() {
    server.inTurn(
        GRANT,
        error("authorization_pending"),
        error("slow_down"),
        error("authorization_pending"),
        error(429, "slow_down", "No."),
        token(1));

    assertThat(run("login").exit()).isZero();
    assertThat(time.waitedSeconds).containsExactly(2L, 2L, 7L, 7L, 12L);
  }

  @Test
  void backsOffThroughAnOutageAndThenKeepsToTheIntervalAgain() {
    StubServer.Answer limited =
        exchange -> {
          exchange.getResponseHeaders().add("Retry-After", "40");
          error(429, "rate_limited", "Too fast.").give(exchange);
        };
    server.inTurn(
        GRANT, HANG_UP, reply(502, "<html>"), limited, error("authorization_pending"), token(1));

    Outcome outcome = run("login");

    assertThat(outcome.exit()).isZero();
    assertThat(outcome.err()).containsOnlyOnce("Still trying.");
    assertThat(time.waitedSeconds).containsExactly(2L, 4L, 8L, 40L, 2L);
  }

  @ParameterizedTest
  @CsvSource({
    "400, access_denied, 3, was denied",
    "400, expired_token, 3, expired before it was approved",
    "400, authorization_pending, 3, expired before it was approved",
    "400, invalid_grant, 3, Because. (invalid_grant)",
    "503, temporarily_unavailable, 5, expired meanwhile"
  })
  void endsClearlyAndKeepsTheEarlierLogin(int status, String code, int exit, String message) {
    run("login");
    Instant start = time.now();
    server.on(GRANT, error(status, code, "Because."));

    Outcome outcome = run("login");

    assertThat(outcome.exit()).isEqualTo(exit);
    assertThat(outcome.err()).contains(message);
    assertThat(time.now()).isBeforeOrEqualTo(start.plusSeconds(120));
    assertThat(server.asked(REVOKE)).isEmpty();
    assertThat(bearer()).isEqualTo("secret-token-1");
  }

  @Test
  void waitsFiveSecondsIfTheServerNamesNoInterval() {
    server.on(
        START,
        200,
        "{\"device_code\":\"d\",\"user_code\":\"u\",\"verification_uri\":\"v\",\"expires_in\":60}");

    assertThat(run("login").err()).doesNotContain("Or open");
    assertThat(time.waitedSeconds).containsExactly(5L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      400 | {"error":"invalid_scope","error_description":"No such scope."} | 2 | No such scope.
      200 | {}     | 5 | lacks "device_code"
      200 | <html> | 5 | not as Storekey would
      302 | {}     | 5 | a redirect
      503 | <html> | 5 | HTTP 503
      """)
  void aBadStartEndsAtOnce(int status, String body, int exit, String message) {
    server.on(START, status, body);

    Outcome outcome = run("login");

    assertThat(outcome.exit()).isEqualTo(exit);
    assertThat(outcome.err()).contains(message);
    assertThat(server.asked(GRANT)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --scope=a b      | takes one scope
      --scope=a,b      | takes one scope
      --shop=https://a | must be a domain
      --account=       | --account is empty
      --name=          | 1 to 200
      --name=LONG      | 1 to 200
      --api-key=k      | takes no --api-key
      """)
  void badOptionsSendNothing(String option, String cause) {
    Outcome outcome = run("login", option.replace("LONG", "n".repeat(201)));

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
    assertThat(server.requests).isEmpty();
  }

  @Test
  void theServersWordsShowNoSecretAndNoEscape() {
    server.on(GRANT, error(400, "invalid_grant", "\\u001b[2J" + DEVICE_CODE));

    Outcome outcome = run("login", "--json");

    assertThat(outcome.out() + outcome.err())
        .contains("\\u001B[2J[redacted]")
        .doesNotContain(DEVICE_CODE, "\033");
  }

  @Test
  void aSecondLoginRevokesTheFirst() {
    run("login");

    assertThat(run("login").err()).contains("Revoked the earlier token, t1.");
    assertThat(server.forms(REVOKE))
        .containsExactly(List.of("token=secret-token-1", "client_id=storekey-cli"));
    assertThat(bearer()).isEqualTo("secret-token-2");
  }

  @Test
  void aSecondLoginStandsThoughTheFirstCannotBeRevoked() {
    run("login");
    server.on(REVOKE, HANG_UP);

    assertThat(run("login").err()).contains("could not revoke the earlier token, t1.");
    assertThat(bearer()).isEqualTo("secret-token-2");
  }

  @Test
  void aTokenThatCannotBeSavedIsRevoked() {
    server.on(
        GRANT,
        exchange -> {
          Files.writeString(credentials(), "damaged meanwhile");
          token(1).give(exchange);
        });

    assertThat(run("login").exit()).isEqualTo(2);
    assertThat(server.forms(REVOKE).get(0)).contains("token=secret-token-1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"STOREKEY_TOKEN", "MARQO_STOREFRONT_TOKEN"})
  void warnsOfAVariableThatGoesFirst(String variable) {
    environment.put(variable, TOKEN);

    assertThat(run("login").err()).contains("Warning: " + variable + " is set");
    assertThat(bearer()).isEqualTo(TOKEN);
  }

  @Test
  void aTokenCanBeInAFileWhosePathIsNeverRepeated() throws IOException {
    environment.put(
        "STOREKEY_TOKEN_FILE", Files.writeString(folder.resolve("token"), TOKEN + "\n").toString());
    assertThat(bearer()).isEqualTo(TOKEN);

    environment.put("STOREKEY_TOKEN_FILE", "hunter2");
    assertThat(run("whoami").err())
        .contains("the file in STOREKEY_TOKEN_FILE: no such file")
        .doesNotContain("hunter2");

    environment.put("STOREKEY_TOKEN", TOKEN);
    assertThat(run("whoami").err()).contains("both set");
  }

  @Test
  void warnsIfTheVariableNamesAnotherServer() {
    environment.put("STOREKEY_URL", server.url() + "/other");

    assertThat(run("login", "--url", server.url()).err())
        .contains("STOREKEY_URL names another server");
  }
}
