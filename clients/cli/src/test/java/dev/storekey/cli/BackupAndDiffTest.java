package dev.storekey.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BackupAndDiffTest extends CliFixture {
  private static final String AWKWARD =
      "{\"z\":12345678901234567890,\"a\":[1.10,1e400,-0,-0.0,1E+2],\"\":null,\"👩‍👧\":\"é\\uD800\\u009B\",\"e\":{},\"l\":[]}";

  @Test
  void settingsSurviveABackupAndAPushExactly() {
    holds("GET " + LIVE, 3, AWKWARD);
    holds("POST " + LIVE, 4, AWKWARD);
    String file = folder.resolve("backup.json").toString();

    assertThat(run("settings", "backup", SHOP, "-o", file).exit()).isZero();
    assertThat(run("settings", "diff", SHOP, file).exit()).isZero();
    assertThat(run("settings", "push", SHOP, file).exit()).isZero();

    assertThat(server.posted())
        .containsExactly(
            "{\"expectedVersion\":3,\"changeSource\":\"cli\",\"settings\":" + AWKWARD + "}");
  }

  @Test
  void withoutAFileTheBackupIsAllThatIsPrinted() {
    holds("GET " + STAGED, 0, "{\"a\":[1]}");

    assertThat(run("settings", "backup", SHOP, "--theme", "42"))
        .isEqualTo(
            new Outcome(
                0,
                "{\n  \"a\": [\n    1\n  ]\n}\n",
                "Nothing is saved for shop.acme.test (theme 42), so it reads as the defaults.\n"));
  }

  @Test
  void aDownloadThatBreaksOffLeavesTheOldBackup() throws IOException {
    String file = file("the old backup");
    server.on(
        "GET " + LIVE,
        exchange -> {
          exchange.sendResponseHeaders(200, 1000);
          exchange.getResponseBody().write("{\"settings\":{".getBytes(UTF_8));
          exchange.getResponseBody().flush();
          throw new IOException("hanging up");
        });

    assertThat(run("settings", "backup", SHOP, "-o", file).exit()).isEqualTo(5);
    assertThat(Path.of(file)).hasContent("the old backup");
  }

  @Test
  void aDifferenceIsAUnifiedDiffAndExitsOne() throws IOException {
    holds("GET " + LIVE, 3, "{\"a\":1.1}");
    String file = file("{\"a\":1.10}");

    assertThat(run("settings", "diff", SHOP, file))
        .isEqualTo(
            new Outcome(
                1,
                "--- shop.acme.test (live), version 3\n+++ "
                    + file
                    + "\n@@ -1,3 +1,3 @@\n {\n-  \"a\": 1.1\n+  \"a\": 1.10\n }\n",
                ""));
    assertThat(run("settings", "diff", SHOP, file, "--json").out())
        .startsWith("{\n  \"different\": true,\n  \"version\": 3,");
  }

  @Test
  void theOrderOfKeysIsADifference() throws IOException {
    holds("GET " + LIVE, 3, "{\"a\":1,\"b\":2}");

    assertThat(run("settings", "diff", SHOP, file("{\"b\":2,\"a\":1}")).exit()).isEqualTo(1);
  }

  @Test
  void largeSettingsWithNothingInCommonAreShownWhole() throws IOException {
    holds("GET " + LIVE, 3, "{\"a\":[" + "0,".repeat(50_000) + "0]}");

    Outcome outcome = run("settings", "diff", SHOP, file("{\"a\":[" + "1,".repeat(50_000) + "1]}"));

    assertThat(outcome.out().lines().filter("+    1,"::equals).count()).isEqualTo(50_000);
  }

  @Test
  void aTerminalGetsColourUnlessItAsksForNone() throws IOException {
    holds("GET " + LIVE, 3, "{\"a\":1}");
    String file = file("{\"a\":2}");
    onATerminal("");

    assertThat(run("settings", "diff", SHOP, file).out())
        .contains("\033[31m-  \"a\": 1\033[0m\n\033[32m+  \"a\": 2\033[0m");
    environment.put("NO_COLOR", "1");
    assertThat(run("settings", "diff", SHOP, file).out())
        .contains("-  \"a\": 1")
        .doesNotContain("\033");
  }
}
