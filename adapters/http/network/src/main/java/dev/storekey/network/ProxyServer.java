package dev.storekey.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An HTTP proxy, as one environment variable names it. */
public final class ProxyServer {
  /** Not parsed as a URI, since people leave the characters of a password unescaped. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:http://)?(?!\\w+://)(?:(?<user>[^:]*)(?::(?<password>.*))?@)?(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?/?");

  private static final int DEFAULT_PORT = 80;
  private static final int MAX_PORT = 65_535;

  private final String variable;
  private final InetSocketAddress address;
  private final @Nullable PasswordAuthentication login;

  private ProxyServer(
      String variable, InetSocketAddress address, @Nullable PasswordAuthentication login) {
    this.variable = variable;
    this.address = address;
    this.login = login;
  }

  static ProxyServer parse(String variable, String value) {
    Matcher parts = ADDRESS.matcher(value);
    int port = parts.matches() ? portIn(parts) : 0;
    if (port == 0 || port > MAX_PORT) {
      throw new UnusableSetting(
          variable,
          "must be an HTTP proxy's address, such as http://proxy.example.com:3128; SOCKS, and TLS to the proxy itself, are not supported");
    }
    String user = parts.group("user");
    return new ProxyServer(
        variable,
        InetSocketAddress.createUnresolved(parts.group("host").replaceAll("[\\[\\]]", ""), port),
        user == null
            ? null
            : new PasswordAuthentication(
                decoded(user),
                decoded(requireNonNullElse(parts.group("password"), "")).toCharArray()));
  }

  /** The variable that names this proxy, such as {@code HTTPS_PROXY}. */
  public String variable() {
    return variable;
  }

  /** Unresolved, so that each connection looks the name up again. */
  public InetSocketAddress address() {
    return address;
  }

  /** The value of {@code Proxy-Authorization}, if the address had a user's name in it. */
  public Optional<String> authorization() {
    return login()
        .map(given -> given.getUserName() + ":" + new String(given.getPassword()))
        .map(pair -> "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
  }

  Optional<PasswordAuthentication> login() {
    return Optional.ofNullable(login);
  }

  /** The host and port, without the password. */
  @Override
  public String toString() {
    return address.getHostString() + ":" + address.getPort();
  }

  private static int portIn(Matcher parts) {
    String port = parts.group("port");
    return port == null ? DEFAULT_PORT : Integer.parseInt(port);
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return text; // A bare %, so the text was not encoded.
    }
  }
}
