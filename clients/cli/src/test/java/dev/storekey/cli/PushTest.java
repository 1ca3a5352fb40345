package dev.storekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import dev.storekey.cli.terminal.Streams;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PushTest extends CliFixture {
  private String file;

  @BeforeEach
  void aShopAtVersionThree() throws IOException {
    file = file("{ \"a\": 2 }");
    holds("GET " + LIVE, 3, "{\"a\":1}");
    holds("POST " + LIVE, 4, "{\"a\":2}");
  }

  @Test
  void withoutATerminalItShowsTheDiffAndGoesAhead() {
    Outcome outcome = run("settings", "push", SHOP, file);

    assertThat(outcome.out()).isEqualTo("Pushed to shop.acme.test (live), version 4.\n");
    assertThat(outcome.err()).contains("+  \"a\": 2").doesNotContain("[y/N]");
  }

  @ParameterizedTest
  @CsvSource({"y, 0, 1", "YES, 0, 1", "n, 2, 0", "yesterday, 2, 0", "'', 2, 0"})
  void onATerminalOnlyAYesGoesAhead(String answer, int exit, int writes) {
    onATerminal(answer);

    Outcome outcome = run("settings", "push", SHOP, file);

    assertThat(outcome.err())
        .containsSubsequence("+  \"a\": 2", "Change the live settings of shop.acme.test? [y/N]");
    assertThat(outcome.exit()).isEqualTo(exit);
    assertThat(server.posted()).hasSize(writes);
  }

  @Test
  void pipingTheOutputDoesNotSkipTheQuestion() {
    terminals = Set.of(Streams.Name.IN, Streams.Name.ERR);

    assertThat(run("settings", "push", SHOP, file).err()).contains("[y/N]");
    assertThat(server.posted()).isEmpty();
  }

  @Test
  void yesSkipsTheQuestion() {
    onATerminal("n");

    assertThat(run("settings", "push", SHOP, file, "--yes", "--json").out())
        .startsWith("{")
        .contains("\"version\": 4");
  }

  @Test
  void stagingAsksNothing() {
    holds("GET " + STAGED, 0, "{}");
    holds("POST " + STAGED, 1, "{\"a\":2}");
    onATerminal("n");

    assertThat(run("settings", "push", SHOP, file, "--theme", "42").exit()).isZero();
    assertThat(server.posted())
        .containsExactly("{\"expectedVersion\":0,\"changeSource\":\"cli\",\"settings\":{\"a\":2}}");
  }

  @Test
  void anEmptyThemeIsNotTheLiveRecord() {
    assertThat(run("settings", "push", SHOP, file, "--theme", "").exit()).isEqualTo(2);
    assertThat(server.requests).isEmpty();
  }

  @Test
  void aWriteOnlyTokenPushesWithoutADiff() {
    lacks("GET " + LIVE, "settings:read");

    assertThat(run("settings", "push", SHOP, file).err()).contains("No diff can be shown");
    assertThat(server.posted())
        .containsExactly("{\"changeSource\":\"cli\",\"settings\":{\"a\":2}}");
  }

  @Test
  void aRefusalSaysHowToGetTheScope() {
    lacks("POST " + LIVE, "settings:deploy_live");

    Outcome outcome = run("settings", "push", SHOP, file);

    assertThat(outcome.exit()).isEqualTo(3);
    assertThat(outcome.err())
        .contains(
            "include settings:deploy_live", "/tokens page", "POST /api/v1/storefront/auth/tokens");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GET ", "POST "})
  void aRevokedTokenExitsThree(String method) {
    server.on(
        method + LIVE, 401, "{\"code\":\"credential_revoked\",\"detail\":\"It was revoked.\"}");

    Outcome outcome = run("settings", "push", SHOP, file);

    assertThat(outcome.exit()).isEqualTo(3);
    assertThat(outcome.err()).contains("It was revoked. (credential_revoked)");
  }

  @Test
  void aConflictSaysWhoSavedAndWhen() {
    server.on(
        "POST " + LIVE,
        409,
        """
        {"code":"version_conflict","currentVersion":4,"updatedBy":"user:1","changeSource":"editor",
         "updatedByDisplay":"ann@acme.test","lastUpdated":"2026-01-02T03:04:05Z"}
        """);

    Outcome outcome = run("settings", "push", SHOP, file, "--json");

    assertThat(outcome.exit()).isEqualTo(4);
    assertThat(outcome.err())
        .contains("Version 4 was saved by ann@acme.test at 2026-01-02T03:04:05Z, from editor.");
    assertThat(outcome.out()).contains("\"code\": \"version_conflict\"");
  }

  @Test
  void aWriteWhoseReplyIsLostIsNotRepeated() {
    server.on("POST " + LIVE, HttpExchange::close);

    Outcome outcome = run("settings", "push", SHOP, file);

    assertThat(outcome.exit()).isEqualTo(5);
    assertThat(outcome.err()).contains("may have been made");
    assertThat(server.posted()).hasSize(1);
  }
}
