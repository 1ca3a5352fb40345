package dev.storekey.cli;

import static dev.storekey.cli.StubServer.reply;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CiTest extends OAuthFixture {
  private static final String ID_TOKEN = "the-id-token-of-job-1";
  private static final String REQUEST_TOKEN = "the-request-token-of-job-1";

  @BeforeEach
  void anAccount() {
    environment.put("STOREKEY_ACCOUNT", "acme");
  }

  private void onGitLab() {
    environment.put("GITLAB_CI", "true");
    environment.put("STOREKEY_ID_TOKEN", ID_TOKEN);
  }

  /** Returns the request that GitHub expects. */
  private String onGitHub() {
    environment.put("GITHUB_ACTIONS", "true");
    environment.put("ACTIONS_ID_TOKEN_REQUEST_URL", server.url() + "/idtoken?api-version=2.0");
    environment.put("ACTIONS_ID_TOKEN_REQUEST_TOKEN", REQUEST_TOKEN);
    String line = "GET /idtoken?api-version=2.0&audience=" + URLEncoder.encode(server.url(), UTF_8);
    server.on(line, 200, "{\"value\":\"" + ID_TOKEN + "\"}");
    return line;
  }

  private List<Path> cached() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(".cache/storekey"))) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }

  @Test
  void onGitHubItFetchesATokenForTheGivenServerAndExchangesIt() {
    String fetch = onGitHub();
    environment.put("STOREKEY_URL", server.url() + "/");

    assertThat(List.of(bearer(), bearer())).containsOnly("secret-token-1");
    assertThat(server.asked(fetch))
        .extracting(StubServer.Request::authorization)
        .containsExactly("Bearer " + REQUEST_TOKEN);
    assertThat(server.forms(GRANT))
        .containsExactly(
            List.of(
                "grant_type=urn:ietf:params:oauth:grant-type:token-exchange",
                "subject_token=" + ID_TOKEN,
                "subject_token_type=urn:ietf:params:oauth:token-type:jwt",
                "audience=acme"));
  }

  @Test
  void onGitHubATokenIsReplacedBeforeItEndsAndNotSharedWithAnotherJob() {
    onGitHub();
    bearer();
    time.pass(Duration.ofSeconds(870));
    assertThat(bearer()).isEqualTo("secret-token-2");

    environment.put("ACTIONS_ID_TOKEN_REQUEST_TOKEN", "the-request-token-of-job-2");
    assertThat(bearer()).isEqualTo("secret-token-3");
  }

  @Test
  void aHiccupAtGitHubIsOutlasted() {
    server.inTurn(onGitHub(), reply(503, ""), reply(200, "{\"value\":\"" + ID_TOKEN + "\"}"));

    assertThat(bearer()).isEqualTo("secret-token-1");
  }

  @ParameterizedTest
  @CsvSource({"403, 3, id-token: write", "500, 5, HTTP 500", "200, 5, with no token"})
  void aFailureAtGitHubIsNamed(int status, int exit, String message) {
    server.on(onGitHub(), status, "{}");

    Outcome outcome = run("whoami");

    assertThat(outcome.exit()).isEqualTo(exit);
    assertThat(outcome.err()).contains("GitHub's token service", message);
    assertThat(server.asked(GRANT)).isEmpty();
  }

  @Test
  void onGitLabOneExchangeLastsToItsEnd() {
    onGitLab();
    server.inTurn(GRANT, token(1), error(400, "invalid_request", "Used already: " + ID_TOKEN));
    bearer();
    time.pass(Duration.ofSeconds(899));
    assertThat(bearer()).isEqualTo("secret-token-1");
    time.pass(Duration.ofSeconds(1));

    Outcome outcome = run("whoami");

    assertThat(outcome.exit()).isEqualTo(3);
    assertThat(outcome.err())
        .contains("Used already: [redacted] (invalid_request)", "exchanged once");
  }

  @Test
  void commandsThatStartAtOnceShareOneExchange() throws Exception {
    onGitLab();
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      Callable<Outcome> command = () -> run("whoami");
      for (Future<Outcome> outcome : pool.invokeAll(Collections.nCopies(4, command))) {
        assertThat(outcome.get().exit()).isZero();
      }
    } finally {
      pool.shutdown();
    }
    assertThat(server.asked(GRANT)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"STOREKEY_ID_TOKEN", "STOREKEY_ACCOUNT"})
  void anotherJobOrAccountHasItsOwnToken(String variable) {
    onGitLab();
    bearer();
    String first = environment.put(variable, "something-else");
    assertThat(bearer()).isEqualTo("secret-token-2");

    environment.put(variable, first);
    assertThat(bearer()).isEqualTo("secret-token-1");
  }

  @Test
  void anotherServerNeverGetsTheCachedToken() {
    onGitLab();
    bearer();
    server.on("POST /other/oauth/token", error("invalid_grant"));

    assertThat(run("whoami", "--url", server.url() + "/other").exit()).isEqualTo(3);
    assertThat(server.requests)
        .filteredOn(request -> request.line().contains("/other"))
        .singleElement()
        .matches(request -> request.authorization() == null);
  }

  @Test
  void theCacheIsPrivateSealedAndClearedOfWhatExpired() throws IOException {
    onGitLab();
    bearer();
    Path first = cached().get(0);
    assertThat(mode(first)).isEqualTo("rw-------");
    assertThat(mode(first.getParent())).isEqualTo("rwx------");
    assertThat(first).content().doesNotContain("secret-token", ID_TOKEN);

    time.pass(Duration.ofMinutes(15));
    environment.put("STOREKEY_ID_TOKEN", "the-id-token-of-job-2");
    bearer();

    assertThat(cached()).hasSize(1).doesNotContain(first);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "{\"expires\":9999999999,\"sealed\":\"00\"}",
        "{\"expires\":9999999999,\"sealed\":\"zz\"}"
      })
  void aDamagedEntryIsReplaced(String content) throws IOException {
    onGitHub();
    bearer();
    Files.writeString(cached().get(0), content);

    assertThat(bearer()).isEqualTo("secret-token-2");
  }

  @Test
  void theJobsOnlyTokenIsNotSpentIfItCannotBeCached() throws IOException {
    onGitLab();
    environment.put("XDG_CACHE_HOME", file("in the way"));

    assertThat(run("whoami").err()).contains("Set XDG_CACHE_HOME");
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "GitHub, ACTIONS_ID_TOKEN_REQUEST_URL, 3, id-token: write",
    "GitHub, ACTIONS_ID_TOKEN_REQUEST_TOKEN, 3, id-token: write",
    "GitHub, STOREKEY_ACCOUNT, 3, Set STOREKEY_ACCOUNT",
    "GitLab, STOREKEY_ID_TOKEN, 3, id_tokens",
    "GitLab, STOREKEY_ACCOUNT, 3, Set STOREKEY_ACCOUNT",
    "GitLab, STOREKEY_URL, 2, Set STOREKEY_URL"
  })
  void whatTheJobLacksIsNamed(String system, String variable, int exit, String message) {
    if (system.equals("GitHub")) {
      onGitHub();
    } else {
      onGitLab();
    }
    environment.remove(variable);

    Outcome outcome = run("whoami");

    assertThat(outcome.exit()).isEqualTo(exit);
    assertThat(outcome.err()).contains(message);
    assertThat(server.requests).isEmpty();
  }

  @Test
  void theExchangeGoesAfterAVariableAndBeforeASavedLogin() {
    run("login");
    assertThat(bearer()).isEqualTo("secret-token-1");
    onGitLab();
    assertThat(bearer()).isEqualTo("secret-token-2");
    environment.put("STOREKEY_TOKEN", TOKEN);
    assertThat(bearer()).isEqualTo(TOKEN);
  }

  @Test
  void aMissingScopePointsToTheTrust() {
    onGitLab();
    lacks("GET /shops", "settings:read");

    assertThat(run("shops").err()).contains("scopes of its trust");
  }
}
