package dev.storekey.testing.host;

import java.util.Map;

/** One {@code dynalite}, a stand-in for DynamoDB, for a test run. */
public final class Dynalite {
  public static final int PORT = start();

  private Dynalite() {}

  private static int start() {
    int port = Child.freePort();
    Child.node(
            Map.of(),
            "node_modules/dynalite/cli.js",
            "--host",
            "127.0.0.1",
            "--port",
            String.valueOf(port),
            "--createTableMs",
            "0")
        .awaitOutput("listening");
    return port;
  }
}
