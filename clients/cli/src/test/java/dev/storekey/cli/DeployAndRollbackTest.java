package dev.storekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeployAndRollbackTest extends CliFixture {
  private static final String PREVIEW = "GET " + LIVE + "/deploy/rollback";

  private static final String DEPLOYED = "GET " + LIVE + "/deploy?theme_id=42";

  @BeforeEach
  void aShopAtVersionSeven() {
    holds("GET " + LIVE, 7, "{\"a\":\"live\"}");
    holds("GET " + STAGED, 2, "{\"a\":\"staged\"}");
    holds(DEPLOYED, 0, "{\"a\":\"staged\"}");
    holds("POST " + LIVE + "/deploy", 8, "{}");
    holds("POST " + LIVE + "/deploy/rollback", 8, "{}");
  }

  @Test
  void aDeployExpectsBothVersionsThatItShowed() {
    Outcome outcome = run("settings", "deploy", SHOP, "--theme", "42");

    assertThat(outcome.err()).contains("-  \"a\": \"live\"\n+  \"a\": \"staged\"");
    assertThat(outcome.out()).isEqualTo("Deployed to shop.acme.test (live), version 8.\n");
    assertThat(server.posted())
        .containsExactly("{\"expectedVersion\":7,\"expectedStagedVersion\":2,\"themeId\":\"42\"}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"version\":0", "\"version\":3,\"eventType\":\"delete\""})
  void aThemeWithNothingStagedIsNotDeployed(String state) {
    server.on("GET " + STAGED, 200, "{\"settings\":{}," + state + "}");

    Outcome outcome = run("settings", "deploy", SHOP, "--theme", "42");

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("Nothing is staged for shop.acme.test (theme 42).");
    assertThat(server.posted()).isEmpty();
  }

  @Test
  void aDeployOnlyTokenIsStillAskedAndDeploys() {
    lacks("GET " + STAGED, "settings:read");
    onATerminal("y");

    Outcome outcome = run("settings", "deploy", SHOP, "--theme", "42");

    assertThat(outcome.exit()).isZero();
    assertThat(outcome.err()).containsSubsequence("No diff can be shown", "[y/N]");
    assertThat(server.posted()).containsExactly("{\"themeId\":\"42\"}");
  }

  @Test
  void anyOtherFailedReadStopsTheDeploy() {
    server.on("GET " + LIVE, 503, "{\"code\":\"store_unavailable\"}");

    assertThat(run("settings", "deploy", SHOP, "--theme", "42").exit()).isEqualTo(5);
    assertThat(server.posted()).isEmpty();
  }

  @Test
  void aRollbackShowsTheVersionThatTheServerWouldBringBack() {
    holds(PREVIEW, 5, "{\"a\":\"before\"}");
    onATerminal("y");

    assertThat(run("settings", "rollback", SHOP).err())
        .containsSubsequence("version 5", "+  \"a\": \"before\"", "[y/N]");
    assertThat(server.posted()).containsExactly("{\"expectedVersion\":7}");
  }

  @Test
  void beforeAFirstDeployThereWereTheDefaults() {
    holds(PREVIEW, 0, "{\"a\":\"default\"}");

    assertThat(run("settings", "rollback", SHOP).err()).contains("+  \"a\": \"default\"");
  }

  @Test
  void withNoDeployThereIsNothingToRollBack() {
    server.on(PREVIEW, 409, "{\"code\":\"nothing_to_roll_back\",\"detail\":\"No deploy.\"}");

    assertThat(run("settings", "rollback", SHOP).exit()).isEqualTo(4);
    assertThat(server.posted()).isEmpty();
  }

  @Test
  void aDeployThatWouldUndoALiveChangeNamesItAndAsksNothing() {
    server.on(DEPLOYED, 409, "{\"code\":\"live_changed\",\"paths\":[\"/a\"]}");
    onATerminal("y");

    Outcome outcome = run("settings", "deploy", SHOP, "--theme", "42");

    assertThat(outcome.exit()).isEqualTo(4);
    assertThat(outcome.err()).contains("  /a\n", "--merge", "--replace").doesNotContain("[y/N]");
    assertThat(server.posted()).isEmpty();
  }

  @Test
  void aMergeShowsItsResultAndExpectsTheTagThatItRead() {
    server.on("GET " + LIVE, 200, "{\"settings\":{},\"version\":7,\"versionTag\":\"t\"}");
    holds(DEPLOYED + "&onLiveChange=merge", 0, "{\"a\":\"merged\"}");

    assertThat(run("settings", "deploy", SHOP, "--theme", "42", "--merge", "--replace").exit())
        .isEqualTo(2);
    assertThat(run("settings", "deploy", SHOP, "--theme", "42", "--merge").err())
        .contains("+  \"a\": \"merged\"");
    assertThat(server.posted())
        .singleElement()
        .asString()
        .contains("\"expectedVersionTag\":\"t\"", "\"onLiveChange\":\"merge\"");
  }

  @Test
  void aMergeThatChangesNothingSaysSoAndPointsToReplace() {
    holds(DEPLOYED + "&onLiveChange=merge", 0, "{\"a\":\"live\"}");
    holds("POST " + LIVE + "/deploy", 7, "{\"a\":\"live\"}");

    Outcome outcome = run("settings", "deploy", SHOP, "--theme", "42", "--merge", "--yes");

    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out())
        .isEqualTo("The deploy changed nothing in shop.acme.test (live), version 7.\n");
    assertThat(outcome.err()).contains("still differ from theme 42", "--replace");

    holds("GET " + STAGED, 2, "{\"a\":\"live\"}");
    Outcome same = run("settings", "deploy", SHOP, "--theme", "42", "--merge", "--yes");

    assertThat(same.out()).contains("changed nothing");
    assertThat(same.err()).doesNotContain("--replace");
  }

  @ParameterizedTest
  @CsvSource({"rollback, The deploy changed nothing", "deploy, Deployed to"})
  void aDeployOnlyTokenLearnsFromTheReplyWhetherItDeployed(String event, String said) {
    lacks("GET " + STAGED, "settings:read");
    server.on(
        "POST " + LIVE + "/deploy",
        200,
        "{\"settings\":{},\"version\":3,\"eventType\":\"" + event + "\"}");

    Outcome outcome = run("settings", "deploy", SHOP, "--theme", "42", "--merge");

    assertThat(outcome.out()).startsWith(said);
    assertThat(outcome.err().contains("--replace")).isEqualTo(event.equals("rollback"));
  }
}
