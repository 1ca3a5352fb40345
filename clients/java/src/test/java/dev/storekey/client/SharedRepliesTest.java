package dev.storekey.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.StubServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The table that the TypeScript client passes too. */
class SharedRepliesTest {

  @TestFactory
  Stream<DynamicTest> eachReplyMeansWhatTheTableSays() throws IOException {
    JsonObject table =
        JsonObject.parse(Files.readAllBytes(Child.ROOT.resolve("clients/check-replies.json")));

    return table.objects("replies").stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.text("name"),
                    () -> {
                      try (StubServer server = new StubServer()) {
                        serve(server, row, table.object("caller"));
                        StorekeyClient client = StorekeyClient.create(server.uri("/"));
                        verify(
                            row,
                            () -> client.check("Bearer mqsft_secret", needOf(row.object("need"))));
                      }
                    }));
  }

  private static void verify(JsonObject row, Supplier<Decision> check) {
    JsonObject headers = row.object("headers");
    switch (row.text("means")) {
      case "allowed" -> {
        Caller caller = ((Decision.Allowed) check.get()).caller();
        assertThat(caller.accountId()).isEqualTo("acme");
        assertThat(caller.deprecation().orElse(null)).isEqualTo(headers.textOrNull("Deprecation"));
      }
      case "refused" -> {
        Decision.Refused refused = (Decision.Refused) check.get();
        assertThat(refused.status()).isEqualTo(row.number("status"));
        assertThat(refused.code()).isEqualTo(row.text("code"));
        assertThat(refused.challenge().orElse(null))
            .isEqualTo(headers.textOrNull("WWW-Authenticate"));
      }
      default -> {
        StringWriter trace = new StringWriter();
        assertThatThrownBy(check::get)
            .isInstanceOf(StorekeyUnavailableException.class)
            .satisfies(thrown -> thrown.printStackTrace(new PrintWriter(trace)));
        assertThat(trace.toString()).doesNotContain("mqsft_secret");
      }
    }
  }

  private static void serve(StubServer server, JsonObject row, JsonObject usualCaller) {
    server.on("/elsewhere", 200, usualCaller.toJson());
    Map<String, Object> caller = new HashMap<>(usualCaller.fields());
    String text = row.textOrNull("body");
    if (text == null) {
      caller.putAll(row.object("caller").fields());
    }
    byte[] body =
        (text == null ? new JsonObject(caller).toJson() : text.replace('\'', '"')).getBytes(UTF_8);
    server.onRaw(
        "/api/v1/check",
        exchange -> {
          try (exchange) {
            row.object("headers")
                .fields()
                .forEach((name, value) -> exchange.getResponseHeaders().set(name, (String) value));
            exchange.sendResponseHeaders(
                (int) row.number("status"), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
          }
        });
  }

  private static Need needOf(JsonObject json) {
    Need need = Need.scopes(json.texts("scopes").toArray(String[]::new));
    Set<String> given = json.fields().keySet();
    need =
        given.contains("anyOf") ? need.andAnyOf(json.texts("anyOf").toArray(String[]::new)) : need;
    need = given.contains("resource") ? need.atResource(json.text("resource")) : need;
    return given.contains("shop")
        ? need.onShop(json.text("shop"))
        : given.contains("anyShop") ? need.onAnyShop() : need;
  }
}
