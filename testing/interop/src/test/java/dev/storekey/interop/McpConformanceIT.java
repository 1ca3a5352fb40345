package dev.storekey.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.OAuthApp;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MCP's own conformance suite. */
@EnabledIfEnvironmentVariable(named = "INTEROP_CONDA", matches = ".+")
class McpConformanceIT {
  @AutoClose
  private static final Node SERVER =
      Node.serving(Nodes.ISSUER).set("STOREKEY_APPS", "open").start();

  /**
   * What a check says when it needs one of the suite's own sample tools, or a capability that
   * Storekey does not advertise.
   */
  private static final String NOT_OFFERED =
      "(?s).*(Unknown tool|Not testable|Tool '\\w+' not found|Method not found: (prompts|resources|logging|completion)/).*";

  /**
   * These scenarios are wholly about such tools or capabilities, and do not say so in every check.
   */
  private static final String WHOLLY_NOT_OFFERED =
      "server-(tasks-|input-required-result-|sep-2164-resource-not-found).*";

  private final Merchant acme = new Merchant(SERVER, Nodes.ISSUER);
  private final Path results = Child.newFolder();

  @ParameterizedTest
  @CsvSource({"2025-11-25,server-initialize", "2026-07-28,server-stateless"})
  void theServerFailsNoCheckThatAppliesToIt(String revision, String scenario) throws IOException {
    int port = Child.freePort();
    // The suite can send no token.
    try (Child proxy =
        Child.node(
            Map.of(),
            "bearer-proxy.js",
            String.valueOf(port),
            SERVER.url(),
            Merchant.mint(acme.session("OWNER")).credential())) {
      proxy.awaitOutput("listening");
      suite(
              "server",
              "--url",
              "http://127.0.0.1:" + port + "/mcp",
              "--requirements",
              revision,
              "--timeout",
              "5000")
          .exitCode();
    }

    assertThat(checks("FAILURE"))
        .allMatch(
            check -> check.matches(NOT_OFFERED) || check.matches("(?s)" + WHOLLY_NOT_OFFERED));
    assertThat(List.of(scenario, "tools-list", "dns-rebinding-protection"))
        .allSatisfy(
            name ->
                assertThat(checks("SUCCESS"))
                    .anyMatch(check -> check.startsWith("server-" + name)));
  }

  @Test
  void theAuthorisationServerPassesBothScenarios() throws IOException {
    String app =
        OAuthApp.register(SERVER, "redirect_uris", List.of("http://127.0.0.1/callback"))
            .text("client_id");
    Child suite =
        suite(
                "authorization",
                "--url",
                SERVER.url(),
                "--client-id",
                app,
                "--resource",
                SERVER.url() + "/mcp",
                "--port",
                String.valueOf(Child.freePort()))
            .awaitOutput("/oauth/authorize?");

    try (Tab tab =
        Tab.open(suite.output().replaceFirst("(?s).*?(http\\S+/oauth/authorize\\?\\S+).*", "$1"))) {
      tab.signIn(acme.join("OWNER"), Issuer.PASSWORD).press("Approve");
      assertThat(suite.exitCode()).as(suite.output()).isZero();
    }
    assertThat(checks("FAILURE")).isEmpty();
    assertThat(checks("SUCCESS"))
        .anyMatch(check -> check.contains("metadata"))
        .anyMatch(check -> check.contains("code-grant"));
  }

  private Child suite(String... arguments) {
    return new Child(
        results,
        Map.of(),
        Stream.of(
                List.of(
                    System.getenv("INTEROP_CONDA") + "/bin/node",
                    Child.ROOT
                        .resolve(
                            "testing/services/node_modules/@modelcontextprotocol/conformance/dist/index.js")
                        .toString()),
                List.of(arguments),
                List.of("--output-dir", results.toString()))
            .flatMap(List::stream)
            .toList());
  }

  /** Each check that has this status: its scenario, and its message. */
  private List<String> checks(String status) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(results)) {
      for (Path file : files.filter(path -> path.endsWith("checks.json")).toList()) {
        Json.read(Files.readString(file))
            .valueStream()
            .filter(check -> check.path("status").asText().equals(status))
            .forEach(
                check ->
                    found.add(
                        results.relativize(file.getParent())
                            + ": "
                            + check.path("errorMessage").asText()));
      }
    }
    return found;
  }
}
