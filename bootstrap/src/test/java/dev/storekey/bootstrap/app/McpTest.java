package dev.storekey.bootstrap.app;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.OAuthApp;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"2025-11-25", "2026-07-28"})
class McpTest {
  private final String revision;
  private final Merchant acme = Shared.merchant();
  private final Client owner = acme.session("OWNER");
  private final OAuthApp app = OAuthApp.registeredAt(NODE);
  private final Client agent =
      app.holding(
          app.connect(
              acme.sessionOf(acme.join("MEMBER", acme.shop)), "resource", NODE.url() + "/mcp"));

  McpTest(String revision) {
    this.revision = revision;
  }

  @Test
  void anAgentStagesAndAsksAndOnlyItsChangeGoesLive() {
    String odd = "\"z\":12345678901234567890,\"a\":1.10,\"e\":\"\\u003c\\/\"";
    owner.post(acme.settings(), "{\"settings\":{" + odd + ",\"list\":[1]}}").is(200);
    assertThat(call(agent, "list_shops", "{}").findValuesAsText("domain"))
        .containsExactly(acme.shop);
    assertThat(call(agent, "get_settings", "{'shop':'$','pointer':'/list/0'}").toString())
        .isEqualTo("{\"version\":1,\"settings\":1}");
    owner.post(acme.settings(), "{\"settings\":{" + odd + ",\"list\":[1],\"later\":true}}").is(200);

    call(
        agent,
        "stage_change",
        "{'shop':'$','theme_id':'sale','base_version':1,'patch':[{'op':'add','path':'/list/-','value':2.50}]}");
    call(
        agent,
        "stage_change",
        "{'shop':'$','theme_id':'sale','patch':[{'op':'add','path':'/list/-','value':null}]}");
    assertThat(Json.texts(call(agent, "diff", "{'shop':'$','theme_id':'sale'}").get("changes")))
        .containsExactly("list changes from [1] to [1,2.50,null]");
    assertThat(call(agent, "list_themes", "{'shop':'$'}").findValuesAsText("themeId"))
        .containsExactly("sale");
    assertThat(
            call(agent, "history", "{'shop':'$','theme_id':'sale','before_version':2}")
                .findValuesAsText("changeSource"))
        .containsExactly("mcp");
    String request =
        call(agent, "request_deploy", "{'shop':'$','theme_id':'sale','note':'Please'}")
            .get("requestId")
            .asText();
    owner
        .post(
            acme.settings() + "/deploy-requests/" + request + "/approve",
            Json.of("onLiveChange", "merge"))
        .is(200);

    assertThat(
            call(agent, "get_deploy_request", "{'shop':'$','request_id':'" + request + "'}")
                .get("status")
                .asText())
        .isEqualTo("deployed");
    assertThat(owner.get(acme.settings()).body())
        .contains("{" + odd + ",\"list\":[1,2.50,null],\"later\":true}");
    assertThat(send(agent, "tools/call", "get_settings", "{'shop':'$'}").body())
        .contains("\"settings\":{" + odd);
  }

  @Test
  void toolsThatChangeTheLiveShopAreForWhoeverHoldsTheirScopes() {
    Client deployer =
        Merchant.mint(
            owner, "scopes", List.of("settings:read", "settings:write", "settings:deploy_live"));
    call(
        agent,
        "stage_change",
        "{'shop':'$','theme_id':'t','base_version':0,'patch':[{'op':'add','path':'/a','value':1}]}");

    assertThat(toolsOf(agent))
        .map(tool -> tool.get("name").asText())
        .hasSize(8)
        .doesNotContain("deploy", "rollback");
    assertThat(toolsOf(deployer))
        .filteredOn(tool -> tool.at("/annotations/destructiveHint").asBoolean())
        .map(tool -> tool.get("name").asText())
        .containsExactly("deploy", "rollback");
    assertThat(refusal(agent, "deploy", "{'shop':'$','theme_id':'t'}"))
        .startsWith("insufficient_scope")
        .contains("request_deploy");
    assertThat(call(deployer, "deploy", "{'shop':'$','theme_id':'t'}").get("version").intValue())
        .isEqualTo(1);
    assertThat(call(deployer, "rollback", "{'shop':'$'}").get("version").intValue()).isEqualTo(2);
    owner.put("/tenants/" + acme.id + "/rules", Json.of("live_changes", "approval")).is(200);
    assertThat(refusal(deployer, "deploy", "{'shop':'$','theme_id':'t'}"))
        .startsWith("approval_required")
        .contains("request_deploy");
  }

  @Test
  void aRefusalSaysWhatToDoNextAndChangesNothing() {
    owner.post(acme.settings() + "?theme_id=theirs", Json.of("settings", Map.of())).is(200);
    String patch = "'patch':[{'op':'add','path':'/a','value':1}]";

    assertThat(refusal(agent, "get_settings", "{'shop':'" + acme.otherShop + "'}"))
        .contains("list_shops");
    assertThat(refusal(agent, "get_settings", "{'shop':'$','pointer':'/none'}"))
        .contains("leads to nothing");
    assertThat(refusal(agent, "stage_change", "{'shop':'$','theme_id':'theirs'," + patch + "}"))
        .contains("theme_version");
    assertThat(
            refusal(
                agent,
                "stage_change",
                "{'shop':'$','theme_id':'theirs','theme_version':7," + patch + "}"))
        .contains("get_settings");
    assertThat(
            refusal(
                agent,
                "stage_change",
                "{'shop':'$','theme_id':'new','base_version':0,'patch':[{'op':'remove','path':'/none'}]}"))
        .contains("patch[0]");
    assertThat(refusal(agent, "stage_change", "{'shop':'$','theme_id':'new'," + patch + "}"))
        .contains("base_version is required");
    assertThat(
            refusal(
                agent,
                "stage_change",
                "{'shop':'$','theme_id':'theirs','theme_version':1,'base_version':9,"
                    + patch
                    + "}"))
        .contains("new theme_id");
    assertThat(
            Stream.of(
                "{'shop':'$'," + patch + "}",
                "{'shop':'$','theme_id':null," + patch + "}",
                "{'shop':'$','theme_id':'new','base_verison':1," + patch + "}"))
        .allSatisfy(
            arguments ->
                assertThat(send(agent, "tools/call", "stage_change", arguments).body())
                    .containsAnyOf("\"isError\":true", "\"error\"")
                    .containsAnyOf("theme_id", "base_verison"));
    assertThat(owner.get(AUDIT + "?action=settings.saved").each("events", "seq")).hasSize(1);
  }

  @Test
  void onlyATokenGetsInAndAnyOtherCallerIsToldWhereToGetOne() {
    String challenge =
        "resource_metadata=\"" + NODE.url() + "/.well-known/oauth-protected-resource/mcp\"";

    assertThat(Stream.of(NODE.anyone(), owner, OAuthApp.browserOf(owner), acme.legacyKey("admin")))
        .allSatisfy(
            caller ->
                assertThat(caller.post("/mcp", null).is(401).header("WWW-Authenticate"))
                    .contains(challenge));
    assertThat(
            NODE.raw(
                "POST /mcp HTTP/1.1\r\nHost: rebound.test\r\nOrigin: http://rebound.test\r\nConnection: close\r\n\r\n"))
        .startsWith("HTTP/1.1 403");
    agent.get("/mcp").is(405);
  }

  @Test
  void aMessageThatIsNoRequestGetsTheProtocolsOwnAnswer() {
    agent.post("/mcp", Json.of("jsonrpc", "2.0", "method", "notifications/initialized")).is(202);
    assertThat(
            Stream.of(
                    "{",
                    "[]",
                    "{}",
                    "null",
                    "",
                    "{\"jsonrpc\":\"2.0\",\"method\":5}",
                    "{\"jsonrpc\":\"2.0\",\"id\":{},\"method\":5}")
                .map(body -> agent.post("/mcp", body).is(400).json().at("/error/code").intValue()))
        .isSubsetOf(-32700, -32600);
    assertThat(send(agent, "tools/fly", null, null).json().at("/error/code").intValue())
        .isEqualTo(-32601);
    assertThat(send(agent, "tools/call", "fly", "{}").json().at("/error/code").intValue())
        .isEqualTo(-32602);
    assertThat(
            Stream.of(
                send(agent, "tools/call", "diff", "5"), send(agent, "tools/call", null, null)))
        .allSatisfy(
            reply -> assertThat(reply.json().at("/error/code").intValue()).isEqualTo(-32602));
    assertThat(Stream.of("1e9999999999", "1e999999999", "1e-999999999"))
        .allSatisfy(
            number ->
                assertThat(
                        send(
                                agent,
                                "tools/call",
                                "history",
                                "{'shop':'$','before_version':" + number + "}")
                            .status())
                    .isLessThan(500));
    agent
        .post(
            "/mcp",
            Json.of(
                "jsonrpc",
                "2.0",
                "id",
                1,
                "method",
                "initialize",
                "params",
                Json.of(
                    "protocolVersion",
                    agent.credential(),
                    "capabilities",
                    Map.of(),
                    "clientInfo",
                    Json.of("name", "a", "version", "1"))))
        .is(200);
    assertThat(NODE.log()).doesNotContain(agent.credential());
  }

  private JsonNode toolsOf(Client caller) {
    return send(caller, "tools/list", null, null).is(200).json().at("/result/tools");
  }

  private JsonNode call(Client caller, String tool, String arguments) {
    Reply reply = send(caller, "tools/call", tool, arguments).is(200);
    assertThat(reply.json().at("/result/isError").toString()).as(reply.body()).isEqualTo("false");
    return reply.json().at("/result/structuredContent");
  }

  private String refusal(Client caller, String tool, String arguments) {
    Reply reply = send(caller, "tools/call", tool, arguments).is(200);
    assertThat(reply.json().at("/result/isError").asBoolean()).as(reply.body()).isTrue();
    return reply.json().at("/result/content/0/text").asText();
  }

  /** In {@code arguments}, ' stands for " and $ for the shop. */
  private Reply send(Client caller, String method, String tool, String arguments) {
    String meta =
        revision.startsWith("2025")
            ? "{}"
            : "{'io.modelcontextprotocol/protocolVersion':'"
                + revision
                + "','io.modelcontextprotocol/clientCapabilities':{}}";
    String call = tool == null ? "" : ",'name':'" + tool + "','arguments':" + arguments;
    return caller
        .with("Accept", "application/json, text/event-stream")
        .with("MCP-Protocol-Version", revision)
        .with("Mcp-Method", method)
        .with("Mcp-Name", String.valueOf(tool))
        .post(
            "/mcp",
            ("{'jsonrpc':'2.0','id':1,'method':'"
                    + method
                    + "','params':{'_meta':"
                    + meta
                    + call
                    + "}}")
                .replace('\'', '"')
                .replace("$", acme.shop));
  }
}
