package dev.storekey.cli;

import dev.storekey.cli.terminal.Streams;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs command lines against a stub, in a folder of their own. */
abstract class CliFixture {
  static final String TOKEN = "the-token-of-this-test";
  static final String SHOP = "shop.acme.test";
  static final String LIVE = "/shops/shop.acme.test/settings";
  static final String STAGED = LIVE + "?theme_id=42";

  record Outcome(int exit, String out, String err) {}

  @TempDir Path folder;
  StubServer server;
  final Map<String, String> environment = new HashMap<>();
  Set<Streams.Name> terminals = Set.of();
  final FakeTime time = new FakeTime();
  private String typed = "";

  @BeforeEach
  void start() throws IOException {
    server = new StubServer();
    environment.put("STOREKEY_URL", server.url());
    environment.put("STOREKEY_TOKEN", TOKEN);
    environment.put("HOME", folder.toString());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  void onATerminal(String answer) {
    terminals = Set.of(Streams.Name.values());
    typed = answer;
  }

  Outcome run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Streams streams =
        new Streams(
            new BufferedReader(new StringReader(typed)),
            new PrintWriter(out),
            new PrintWriter(err),
            terminals);
    int exit = new Cli(environment, streams, time).run(arguments).number();
    return new Outcome(exit, out.toString(), err.toString());
  }

  String file(String content) throws IOException {
    return Files.writeString(folder.resolve("settings.json"), content).toString();
  }

  void holds(String request, int version, String settings) {
    server.on(
        request,
        200,
        "{\"settings\":" + settings + ",\"version\":" + version + ",\"updatedBy\":null}");
  }

  void lacks(String request, String scope) {
    server.on(
        request,
        403,
        "{\"code\":\"insufficient_scope\",\"detail\":\"No.\",\"missing_scopes\":[\""
            + scope
            + "\"]}");
  }
}
