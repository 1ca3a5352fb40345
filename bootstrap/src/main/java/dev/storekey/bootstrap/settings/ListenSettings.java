package dev.storekey.bootstrap.settings;

import dev.storekey.adapters.web.http.config.TrustedProxies;
import java.net.URI;
import java.util.Locale;

/** Where the server listens, and the public URL at which clients reach it. */
public record ListenSettings(
    String host, int port, int maxConnections, URI publicUrl, TrustedProxies trustedProxies) {
  /**
   * Heap per connection, from which the default connection limit is derived: over twice what the
   * largest headers (32 KiB) and a small body (16 KiB) take.
   */
  private static final long HEAP_PER_CONNECTION = 128 * 1024;

  static ListenSettings read(Variables variables, Environment environment) {
    String host =
        variables.text(Setting.STOREKEY_HOST).orElse("127.0.0.1").replaceAll("^\\[|]$", "");
    int port = variables.number(Setting.STOREKEY_PORT, 1, 65535).orElse(8080);
    URI own =
        SettingAddresses.parse(
                "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port)
            .orElseThrow(
                () ->
                    Setting.STOREKEY_HOST.wrong(
                        "must be an IP address or a host name, with no port"));
    URI publicUrl =
        environment
            .secureUrl(variables, Setting.STOREKEY_PUBLIC_URL)
            .map(ListenSettings::origin)
            .orElse(own);
    int maxConnections =
        variables
            .number(Setting.STOREKEY_MAX_CONNECTIONS, 1, 1_000_000)
            .orElse((int) (Runtime.getRuntime().maxMemory() / HEAP_PER_CONNECTION));
    return new ListenSettings(host, port, maxConnections, publicUrl, proxies(variables));
  }

  private static URI origin(URI url) {
    if (url.getPath().length() > 1 || url.getQuery() != null) {
      throw Setting.STOREKEY_PUBLIC_URL.wrong(
          "must have no path: Storekey is served from the root of its host");
    }
    return URI.create(url.getScheme() + "://" + url.getAuthority().toLowerCase(Locale.ROOT));
  }

  private static TrustedProxies proxies(Variables variables) {
    try {
      return TrustedProxies.parse(variables.list(Setting.STOREKEY_TRUSTED_PROXIES));
    } catch (IllegalArgumentException e) {
      throw Setting.STOREKEY_TRUSTED_PROXIES.wrong(
          "must list IP addresses, or networks such as 10.0.0.0/8");
    }
  }
}
