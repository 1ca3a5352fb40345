package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The server's URL, normalised: scheme and host in lower case, no default port and no final slash.
 * It may have a path, as behind a proxy.
 */
public record ServerUrl(String value) {
  public static final String DEFAULT = "http://127.0.0.1:8080";

  private static final int MAX_PORT = 65_535;

  public ServerUrl {
    value = value.strip().replaceFirst("/+$", "");
    if (!isUsable(value)) {
      throw Failure.badUsage(
          "The server (--url or STOREKEY_URL) must be an address such as https://auth.example.com, with no password or query.");
    }
    value = normalised(URI.create(value));
  }

  /** The server that the user named, if any. */
  public static Optional<ServerUrl> named(
      Optional<String> option, Map<String, String> environment) {
    return option
        .or(() -> Optional.ofNullable(environment.get("STOREKEY_URL")))
        .map(ServerUrl::new);
  }

  public static ServerUrl local() {
    return new ServerUrl(DEFAULT);
  }

  /** Whether {@code STOREKEY_URL} is set to a different server, or to an invalid URL. */
  public boolean isOverriddenIn(Map<String, String> environment) {
    try {
      return !named(Optional.empty(), environment).orElse(this).equals(this);
    } catch (Failure e) {
      return true;
    }
  }

  private static String normalised(URI uri) {
    String origin = (uri.getScheme() + "://" + uri.getHost()).toLowerCase(Locale.ROOT);
    int defaultPort = origin.startsWith("https:") ? 443 : 80;
    boolean showsPort = uri.getPort() != -1 && uri.getPort() != defaultPort;
    return origin + (showsPort ? ":" + uri.getPort() : "") + uri.getRawPath();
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
