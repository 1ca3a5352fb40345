package dev.storekey.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * The tutorial's commands, in one shell, on the archive. Only the ports are changed, and the
 * identity provider, which is {@code oidc-provider}.
 */
class TutorialIT {
  /** Commands, and the output that the page shows for them if it shows any. */
  private static final Pattern STEP =
      Pattern.compile("(?s)```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?");

  private final Path folder = Child.newFolder();
  private final Path home = Archive.unpack(Child.newFolder());
  private final String port = String.valueOf(Child.freePort());
  private final String providerPort = String.valueOf(Child.freePort());

  @Test
  void everyCommandSucceedsAndPrintsWhatThePageShows() throws IOException {
    StringBuilder script =
        new StringBuilder("set -eo pipefail; trap 'kill $(jobs -p) 2>&- || true' EXIT\n");
    Map<Path, String> shown = new LinkedHashMap<>();
    for (MatchResult step : STEP.matcher(page()).results().toList()) {
      script.append("{\n").append(step.group(1)).append("}");
      if (step.group(2) != null) {
        Path output = folder.resolve("step-" + shown.size());
        shown.put(output, step.group(2));
        script.append(" > ").append(output.getFileName());
      }
      script.append("\n");
    }

    try (Child provider =
        Child.node(
            Map.of(), "oidc-provider.js", providerPort, "https://auth.example.com/auth/callback")) {
      provider.awaitOutput("listening");
      Child shell = new Child(folder, environment(), List.of("bash", "-c", script.toString()));
      assertThat(shell.exitCode()).as(shell.output()).isZero();
      assertThat(shell.output())
          .containsPattern("dawn .* differs from live +merch@acme.test")
          .doesNotContainIgnoringCase("warn");
    }

    assertThat(shown)
        .isNotEmpty()
        .allSatisfy((output, text) -> assertThat(output).hasContent(text));
    assertThat(folder.resolve("first-backup.zip")).isNotEmptyFile();
  }

  private String page() throws IOException {
    return Files.readString(home.resolve("docs/tutorial.md"))
        .replace(":8080", ":" + port)
        .replace(":8000", ":" + Child.freePort())
        .replace(":9000", ":" + Child.freePort())
        .replace("https://id.example.com", "http://localhost:" + providerPort)
        .replace("storefront-admin", "console")
        .replace("the-clients-secret", "'a secret:/+'");
  }

  /** The options skip the class cache and the optimising compiler, which only slow a short run. */
  private Map<String, String> environment() {
    return Map.of(
        "PATH",
        home.resolve("bin") + ":" + System.getenv("PATH"),
        "HOME",
        folder.toString(),
        "STOREKEY_PORT",
        port,
        "JAVA_OPTS",
        "-Xshare:auto -XX:TieredStopAtLevel=1");
  }
}
