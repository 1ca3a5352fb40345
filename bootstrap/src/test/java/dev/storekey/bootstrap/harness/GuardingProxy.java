package dev.storekey.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.StubServer;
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
    String file =
        Map.of("nginx", "nginx.conf", "caddy", "Caddyfile", "traefik", "traefik-dynamic.yaml")
            .get(name);
    Map<String, Integer> ports =
        Map.of(":8000", port, ":8080", storekey.port, ":9000", api.uri("").getPort());
    Path folder = Child.newFolder();
    Files.writeString(
        folder.resolve(file),
        Pattern.compile(":(8000|8080|9000)\\b")
            .matcher(Files.readString(Guarded.EXAMPLES.resolve(file)))
            .replaceAll(found -> ":" + ports.get(found.group())));
    process = new Child(folder, Map.of("HOME", folder.toString()), commandOf(name, folder, file));
    process.awaitOutput(
        Map.of(
                "nginx",
                "nginx/",
                "caddy",
                "serving initial configuration",
                "traefik",
                "Starting provider *file.Provider")
            .get(name));
    // Traefik listens before it has read its routes.
    Child.await("the proxy's routes", () -> as(storekey.anyone()).get("/").status() != 404);
  }

  private List<String> commandOf(String name, Path folder, String file) {
    return switch (name) {
      case "nginx" ->
          List.of(
              "nginx",
              "-p",
              folder.toString(),
              "-c",
              file,
              "-e",
              "stderr",
              "-g",
              "master_process off;");
      case "caddy" -> List.of("caddy", "run", "--config", file);
      default ->
          List.of(
              "traefik",
              "--entryPoints.web.address=127.0.0.1:" + port,
              "--providers.file.filename=" + file,
              "--global.checkNewVersion=false",
              "--global.sendAnonymousUsage=false",
              "--log.level=INFO");
    };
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
