package dev.storekey.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import dev.storekey.upstream.Child;
import dev.storekey.upstream.StubServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/**
 * A real proxy, on its example configuration with only the ports changed, in front of a toy API
 * that echoes its request's headers.
 */
public final class GuardingProxy implements AutoCloseable {
  public final int port = Child.freePort();
  public final AtomicInteger served = new AtomicInteger();

  private final StubServer api = new StubServer();
  private final Child process;

  public GuardingProxy(String name, Node storekey) throws IOException {
    api.onRaw("/s", this::echo);
    api.onRaw("/a", this::echo);
    String file = name.equals("nginx") ? "nginx.conf" : "Caddyfile";
    Map<String, Integer> ports =
        Map.of(":8000", port, ":8080", storekey.port, ":9000", api.uri("").getPort());
    Path folder = Child.newFolder();
    Files.writeString(
        folder.resolve(file),
        Pattern.compile(":(8000|8080|9000)\\b")
            .matcher(Files.readString(Guarded.EXAMPLES.resolve(file)))
            .replaceAll(found -> ":" + ports.get(found.group())));
    process =
        name.equals("nginx")
            ? new Child(
                folder,
                Map.of(),
                List.of(
                    "nginx",
                    "-p",
                    folder.toString(),
                    "-c",
                    file,
                    "-e",
                    "stderr",
                    "-g",
                    "master_process off;"))
            : new Child(
                folder,
                Map.of("HOME", folder.toString()),
                List.of("caddy", "run", "--config", file));
    process.awaitOutput(name.equals("nginx") ? "nginx/" : "serving initial configuration");
  }

  public Client as(Client caller) {
    return new Client("http://127.0.0.1:" + port, caller.headers());
  }

  @Override
  public void close() {
    process.close();
    api.close();
  }

  private void echo(HttpExchange exchange) throws IOException {
    try (exchange) {
      served.incrementAndGet();
      exchange.getRequestBody().readAllBytes();
      Map<String, List<String>> seen = new TreeMap<>();
      exchange
          .getRequestHeaders()
          .forEach((header, values) -> seen.put(header.toLowerCase(Locale.ROOT), values));
      seen.keySet().removeIf(header -> !header.matches(".*(storekey|url|method).*"));
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write(Json.write(seen).getBytes(UTF_8));
    }
  }
}
