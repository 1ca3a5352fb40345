package dev.storekey.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.adapters.local.DemoData;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.OAuthApp;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.PrivateCa;
import dev.storekey.testing.host.StubServer;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.HttpClientStreamableHttpTransport;
import io.modelcontextprotocol.spec.McpSchema;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MCP's official clients, as they are published, on the demo data. */
class McpClientsIT {
  private static final String SHOP = "shop.acme.test";

  @AutoClose private final StubServer host = StubServer.overTls();

  @AutoClose
  private final Node node =
      Node.dev().set("SSL_CERT_FILE", PrivateCa.CERTIFICATE.toString()).start();

  @ParameterizedTest
  @CsvSource({"1,false,2025-11-25", "1,true,2025-11-25", "2,false,2026-07-28", "2,true,2026-07-28"})
  void theTypeScriptClientNeedsOnlyTheAddress(String major, boolean byDocument, String revision) {
    String document = host.url() + "/agent.json";
    host.on(
        "/agent.json",
        200,
        Json.write(
            Json.of(
                "client_id",
                document,
                "client_name",
                "Sale planner",
                "redirect_uris",
                List.of("http://127.0.0.1/callback"),
                "token_endpoint_auth_method",
                "none")));

    try (Child agent =
            Child.node(
                Map.of(),
                "mcp-client.js",
                Stream.of(node.url() + "/mcp", major, document)
                    .limit(byDocument ? 3 : 2)
                    .toArray(String[]::new));
        Tab merch = Tab.open(linkFor("consent", agent))) {
      String callback =
          merch
              .signIn("merch@acme.test", DemoData.PASSWORD)
              .shows("Sale planner")
              .press("Approve")
              .shows("Back at the agent")
              .page()
              .url();
      approve(linkFor("review", agent));
      agent.awaitOutput("revoke me");
      revoke(merch).go(callback.replaceFirst("/callback.*", "/revoked"));

      assertThat(agent.exitCode()).as(agent.output()).isZero();
      assertThat(agent.output())
          .contains(
              "\"revision\":\"" + revision,
              "\"clientId\":\"" + (byDocument ? document : "app_"),
              "stage_change");
    }
  }

  /** This client has no OAuth of its own, so the test does that part. */
  @Test
  void theJavaClientStagesAndAsks() {
    OAuthApp app =
        new OAuthApp(
            node,
            OAuthApp.register(node, "client_name", "Sale planner").text("client_id"),
            OAuthApp.LOOPBACK.replace("localhost", "localhost:" + node.port));
    try (Tab merch = Tab.open(node.url() + app.address("resource", node.url() + "/mcp"))) {
      merch
          .signIn("merch@acme.test", DemoData.PASSWORD)
          .press("Approve")
          .page()
          .waitForURL("**/callback?*");
      String token =
          app.exchange(merch.page().url().replaceFirst(".*[?&]code=(\\w+).*", "$1"))
              .is(200)
              .text("access_token");
      try (McpSyncClient agent =
          McpClient.sync(
                  HttpClientStreamableHttpTransport.builder(node.url())
                      .httpRequestCustomizer(
                          (request, method, address, body, context) ->
                              request.header("Authorization", "Bearer " + token))
                      .build())
              .build()) {
        agent.initialize();
        assertThat(agent.listTools().tools())
            .map(McpSchema.Tool::name)
            .contains("stage_change", "request_deploy");
        call(
            agent,
            "stage_change",
            "theme_id",
            "sale",
            "base_version",
            call(agent, "get_settings").get("version"),
            "patch",
            List.of(Map.of("op", "replace", "path", "/results/perPage", "value", 36)));
        approve((String) call(agent, "request_deploy", "theme_id", "sale").get("url"));
        assertThat(call(agent, "get_settings", "pointer", "/results/perPage").get("settings"))
            .isEqualTo(36);

        revoke(merch);

        assertThatThrownBy(() -> call(agent, "get_settings"))
            .hasStackTraceContaining("Authorization");
      }
    }
  }

  private static Map<?, ?> call(McpSyncClient agent, String tool, Object... arguments) {
    Map<String, Object> all = Json.of(arguments);
    all.put("shop", SHOP);
    return (Map<?, ?>)
        agent
            .callTool(McpSchema.CallToolRequest.builder(tool).arguments(all).build())
            .structuredContent();
  }

  private static void approve(String review) {
    try (Tab owner = Tab.open(review)) {
      owner
          .signIn("owner@acme.test", DemoData.PASSWORD)
          .shows(
              "The app “Sale planner”", "merch@acme.test", "results.perPage changes from 24 to 36")
          .press("Approve and deploy")
          .shows("The change is live");
    }
  }

  private Tab revoke(Tab person) {
    person.go(node.url() + "/apps").page().onceDialog(dialog -> dialog.accept());
    return person.press("Revoke Sale planner").shows("No app is connected");
  }

  private static String linkFor(String step, Child agent) {
    return agent
        .awaitOutput(step + " http")
        .output()
        .replaceFirst("(?s).*" + step + " (\\S+) please.*", "$1");
  }
}
