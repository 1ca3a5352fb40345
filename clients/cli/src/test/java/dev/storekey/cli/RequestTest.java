package dev.storekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest extends CliFixture {
  private static final String ASK = "POST " + LIVE + "/deploy-requests";
  private static final String POLL = "GET " + LIVE + "/deploy-requests/r1";

  @BeforeEach
  void aStagedTheme() {
    holds("GET " + LIVE, 7, "{\"a\":\"live\"}");
    holds("GET " + STAGED, 2, "{\"a\":\"staged\"}");
    holds("GET " + LIVE + "/deploy?theme_id=42&onLiveChange=merge", 0, "{\"a\":\"staged\"}");
    server.on(ASK, request("open", ""));
  }

  @Test
  void itAsksForTheVersionThatItShowedAndAsksNothingAtATerminal() {
    onATerminal("n");

    Outcome outcome = ask("--note", "For Monday");

    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out()).contains("reviewed at https://console.test/r1");
    assertThat(server.posted())
        .containsExactly(
            "{\"expectedStagedVersion\":2,\"themeId\":\"42\",\"note\":\"For Monday\"}");
  }

  @ParameterizedTest
  @CsvSource({
    "deployed, 0, Approved by ada",
    "declined, 6, declined by ada",
    "withdrawn, 6, withdrawn",
    "outdated, 6, saved since",
    "expired, 6, in time"
  })
  void itWaitsThroughAnOutageForTheAnswer(String status, int exit, String words) {
    server.inTurn(
        POLL,
        request("open", ""),
        StubServer.reply(502, "Bad gateway"),
        request(status, ",\"decidedByDisplay\":\"ada\""));

    Outcome outcome = ask("--wait");

    assertThat(outcome.exit()).isEqualTo(exit);
    assertThat(outcome.out() + outcome.err()).contains(words);
    assertThat(time.waitedSeconds).containsExactly(1L, 2L, 3L);
  }

  @Test
  void afterTenMinutesOfOutageItSaysWhereTheRequestIs() {
    Outcome outcome = ask("--wait");

    assertThat(outcome.exit()).isEqualTo(5);
    assertThat(outcome.err()).contains("may still be open: https://console.test/r1");
  }

  @Test
  void itDoesNotWaitForWhatNobodyCanApprove() {
    server.on(ASK, request("open", ",\"cannotBeApproved\":\"An API key saved it.\""));

    assertThat(ask("--wait"))
        .satisfies(
            outcome ->
                assertThat(outcome.exit() + outcome.err())
                    .startsWith("6")
                    .contains("An API key saved it."));
    assertThat(server.asked(POLL)).isEmpty();
  }

  @Test
  void optionsThatDoNotGoTogetherAreRefusedBeforeAnyRequest() {
    assertThat(List.of(ask("--merge"), run("settings", "deploy", SHOP, "--theme", "42", "--wait")))
        .extracting(Outcome::exit)
        .containsOnly(2);
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "mqsft_a, 2026-01-07T23:59:59Z, true",
    "mqsft_a, 2026-01-08T00:00:00Z, false",
    "a-session, 2026-01-01T01:00:00Z, false"
  })
  void aCommandWarnsInATokensLastSevenDays(String credential, String expiry, boolean warns) {
    environment.put("STOREKEY_TOKEN", credential);
    server.on("GET /auth/me", 200, "{\"actor_id\":\"token:a\",\"expires_at\":\"" + expiry + "\"}");

    assertThat(ask().err().contains("Warning: this token stops working at " + expiry))
        .isEqualTo(warns);
  }

  private Outcome ask(String... more) {
    return run(
        Stream.concat(
                Stream.of("settings", "deploy", SHOP, "--theme", "42", "--request"),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private static StubServer.Answer request(String status, String more) {
    return StubServer.reply(
        200,
        "{\"requestId\":\"r1\",\"url\":\"https://console.test/r1\",\"status\":\""
            + status
            + "\""
            + more
            + "}");
  }
}
