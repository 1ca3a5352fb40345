package dev.storekey.network;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.Authenticator;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a proxy by {@code HTTPS_PROXY}, {@code HTTP_PROXY} and {@code NO_PROXY}, which Java does
 * not read by itself. As in curl, a name in lower case wins. For a scheme that has no variable,
 * Java's own proxy properties still apply.
 */
public final class Proxies extends ProxySelector {
  private static final ProxySelector JAVAS_OWN = ProxySelector.getDefault();

  private final Map<String, ProxyServer> byScheme = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();
  private final NoProxy exceptions;

  /**
   * Reads the variables. One that does not name an HTTP proxy is ignored: see {@link #problems}.
   */
  public Proxies(Map<String, String> environment) {
    for (String scheme : List.of("https", "http")) {
      try {
        setting(environment, scheme + "_proxy")
            .ifPresent(
                given -> byScheme.put(scheme, ProxyServer.parse(given.getKey(), given.getValue())));
      } catch (UnusableSetting e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    exceptions =
        NoProxy.parse(setting(environment, "no_proxy").map(Map.Entry::getValue).orElse(""));
  }

  private Proxies(Map<String, ProxyServer> byScheme, NoProxy exceptions) {
    this.byScheme.putAll(byScheme);
    this.exceptions = exceptions;
  }

  /** The proxy that this process uses for an address, if {@link #install()} has given it one. */
  public static Optional<ProxyServer> installedFor(URI address) {
    return installed().flatMap(proxies -> proxies.serverFor(address));
  }

  static Optional<Proxies> installed() {
    return ProxySelector.getDefault() instanceof Proxies proxies
        ? Optional.of(proxies)
        : Optional.empty();
  }

  /** Makes these the proxies of the whole process. Call it before the first outgoing call. */
  public void install() {
    ProxySelector.setDefault(this);
    if (servers().stream().anyMatch(server -> server.login().isPresent())) {
      // By default Java refuses to send a password to a proxy when it opens a tunnel.
      System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
      Authenticator.setDefault(new ProxyLogins());
    }
  }

  public List<ProxyServer> servers() {
    return List.copyOf(byScheme.values());
  }

  /** A sentence on each variable that is ignored. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** As these, but https falls back on {@code HTTP_PROXY}, as it does in AWS's SDK. */
  public Proxies forAws() {
    Proxies proxies = new Proxies(byScheme, exceptions);
    Optional.ofNullable(byScheme.get("http"))
        .ifPresent(server -> proxies.byScheme.putIfAbsent("https", server));
    return proxies;
  }

  /**
   * The proxy for an address. Plain http to this machine never has one: such a call may carry
   * secrets only because it does not leave the machine.
   */
  public Optional<ProxyServer> serverFor(URI address) {
    String scheme = schemeOf(address);
    String host = requireNonNullElse(address.getHost(), "");
    boolean plain = scheme.equals("http");
    int port = address.getPort() != -1 ? address.getPort() : plain ? 80 : 443;
    return Optional.ofNullable(byScheme.get(scheme))
        .filter(any -> !(plain && NoProxy.isLoopback(host)) && !exceptions.covers(host, port));
  }

  @Override
  public List<Proxy> select(URI address) {
    if (!byScheme.containsKey(schemeOf(address))) {
      return JAVAS_OWN.select(address);
    }
    return List.of(
        serverFor(address)
            .map(server -> new Proxy(Proxy.Type.HTTP, server.address()))
            .orElse(Proxy.NO_PROXY));
  }

  /** Does nothing, since there is no other proxy to fall back on. */
  @Override
  public void connectFailed(URI address, SocketAddress proxy, IOException failure) {}

  private static String schemeOf(URI address) {
    return String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT);
  }

  private static Optional<Map.Entry<String, String>> setting(
      Map<String, String> environment, String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(spelling -> Map.entry(spelling, environment.getOrDefault(spelling, "").strip()))
        .filter(given -> !given.getValue().isEmpty())
        .findFirst();
  }

  /** Gives a proxy's password to that proxy, and to nobody else. */
  private final class ProxyLogins extends Authenticator {
    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      return servers().stream()
          .filter(
              server ->
                  getRequestorType() == RequestorType.PROXY
                      && server.address().getPort() == getRequestingPort()
                      && server.address().getHostString().equalsIgnoreCase(getRequestingHost()))
          .flatMap(server -> server.login().stream())
          .findFirst()
          .orElse(null);
    }
  }
}
