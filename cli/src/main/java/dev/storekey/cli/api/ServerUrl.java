package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Optional;

/** Where the server is, without a final slash. It may have a path, as behind a proxy. */
public record ServerUrl(String value) {
  public static final String DEFAULT = "http://127.0.0.1:8080";

  private static final int MAX_PORT = 65_535;

  public ServerUrl {
    value = value.strip().replaceFirst("/+$", "");
    if (!isUsable(value)) {
      throw Failure.badUsage(
          "The server (--url or STOREKEY_URL) must be an address such as https://auth.example.com, with no password or query.");
    }
  }

  public static ServerUrl choose(Optional<String> option, Map<String, String> environment) {
    return new ServerUrl(option.orElse(environment.getOrDefault("STOREKEY_URL", DEFAULT)));
  }

  private static boolean isUsable(String text) {
    try {
      URI uri = new URI(text);
      return ("http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme()))
          && uri.getHost() != null
          && uri.getPort() <= MAX_PORT
          && uri.getRawUserInfo() == null
          && uri.getRawQuery() == null
          && uri.getRawFragment() == null;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
