package dev.storekey.adapters.sql.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.storekey.domain.shared.Secret;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.postgresql.Driver;

/**
 * Reads a database's address in JDBC's form, or in either of libpq's: a URI, or {@code key=value}
 * pairs. No message repeats any of it, since it may hold a password.
 */
final class PostgresAddress {
  private static final String FORMS =
      "It is not of the form postgres://user:password@host:5432/database, or jdbc:postgresql://host:5432/database?user=...&password=...; a ? in a password is written %3F";

  /** The password runs to the last @ before the query, since hosts hand it out unescaped. */
  private static final Pattern LIBPQ_URI =
      Pattern.compile(
          "(?s)postgres(?:ql)?://(?:(?<user>[^:/?]*?)(?::(?<password>[^?]*))?@)?(?<hosts>[\\w.,:%\\[\\]-]*)(?:/(?<dbname>[^?@]*))?(?:\\?(?<query>.*))?");

  /** A password that could also be read as ending earlier, and followed by a host or a database. */
  private static final Pattern AMBIGUOUS = Pattern.compile("(?s).*@.*/.*|\\d+[,/].*");

  private static final Pattern PAIR =
      Pattern.compile(
          "\\G\\s*(\\w+)\\s*=\\s*(?:'((?:[^'\\\\]|\\\\.)*+)'|((?:[^\\s'\\\\]|\\\\.)++))");
  private static final Pattern HOST = Pattern.compile("[\\w.-]+|\\[[\\p{XDigit}:.]+]");
  private static final Pattern HOST_AND_PORT = Pattern.compile("(\\[.*]|[^:]*)(?::(.*))?");

  /**
   * Turned off because the driver logs a URL that it cannot parse, including the password. The
   * field keeps the logger, and so its level, from being garbage-collected.
   */
  private static final java.util.logging.Logger DRIVER_LOG =
      java.util.logging.Logger.getLogger("org.postgresql");

  private PostgresAddress() {}

  /** The address as a JDBC URL that the driver accepts. */
  static Secret toJdbc(Secret address) throws SQLException {
    DRIVER_LOG.setLevel(java.util.logging.Level.OFF);
    String text = address.reveal();
    String url =
        text.startsWith("jdbc:")
            ? text
            : jdbcOf(text.matches("(?s)\\w+://.*") ? fromUri(text) : fromPairs(text));
    Properties parts = Driver.parseURL(url, null);
    if (parts == null || parts.getProperty("PGHOST", "").contains("@")) {
      throw new SQLException(FORMS);
    }
    return new Secret(url);
  }

  private static Map<String, String> fromUri(String text) throws SQLException {
    Matcher uri = LIBPQ_URI.matcher(text);
    if (!uri.matches()) {
      throw new SQLException(FORMS);
    }
    if (AMBIGUOUS.matcher(requireNonNullElse(uri.group("password"), "")).matches()) {
      throw new SQLException(
          "It can be read in two ways; percent-encode each @ and / in its password and its database's name");
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String part : List.of("user", "password", "dbname")) {
      parameters.put(part, decoded(requireNonNullElse(uri.group(part), "")));
    }
    StringJoiner hosts = new StringJoiner(",");
    StringJoiner ports = new StringJoiner(",");
    for (String each : uri.group("hosts").split(",", -1)) {
      Matcher host = HOST_AND_PORT.matcher(each);
      if (!host.matches()) {
        throw new SQLException(FORMS);
      }
      hosts.add(decoded(host.group(1)));
      ports.add(requireNonNullElse(host.group(2), ""));
    }
    parameters.put("host", hosts.toString());
    parameters.put("port", ports.toString());
    for (String pair : requireNonNullElse(uri.group("query"), "").split("&", -1)) {
      String[] sides = pair.split("=", 2);
      if (pair.equals("ssl=true")) {
        parameters.put("sslmode", "require"); // The driver would take it for verify-full.
      } else if (sides.length == 2) {
        parameters.put(decoded(sides[0]), decoded(sides[1]));
      } else if (!pair.isEmpty()) {
        throw new SQLException(FORMS);
      }
    }
    return parameters;
  }

  private static Map<String, String> fromPairs(String text) throws SQLException {
    Map<String, String> parameters = new LinkedHashMap<>();
    int end = 0;
    for (Matcher pair = PAIR.matcher(text); pair.find(); end = pair.end()) {
      parameters.put(
          pair.group(1),
          requireNonNullElseGet(pair.group(2), () -> pair.group(3)).replaceAll("\\\\(.)", "$1"));
    }
    if (end == 0 || !text.substring(end).isBlank()) {
      throw new SQLException(FORMS);
    }
    return parameters;
  }

  private static String jdbcOf(Map<String, String> parameters) throws SQLException {
    parameters.values().removeIf(String::isEmpty);
    String hosts =
        hostsOf(
            requireNonNullElse(parameters.remove("host"), ""),
            requireNonNullElse(parameters.remove("port"), ""));
    String database =
        requireNonNullElse(parameters.remove("dbname"), parameters.getOrDefault("user", ""));
    StringJoiner query = new StringJoiner("&", "?", "");
    LibpqParameters.toDrivers(parameters)
        .forEach((name, value) -> query.add(name + "=" + URLEncoder.encode(value, UTF_8)));
    return "jdbc:postgresql://" + hosts + "/" + URLEncoder.encode(database, UTF_8) + query;
  }

  private static String hostsOf(String hosts, String ports) throws SQLException {
    if (hosts.isEmpty() || hosts.startsWith("/")) {
      throw new SQLException("It must name a host; a Unix socket is not supported");
    }
    String[] eachHost = hosts.split(",", -1);
    String[] eachPort = ports.split(",", -1);
    if (eachPort.length != 1 && eachPort.length != eachHost.length) {
      throw new SQLException("It must have one port, or one for each host");
    }
    StringJoiner all = new StringJoiner(",");
    for (int i = 0; i < eachHost.length; i++) {
      String host =
          eachHost[i].matches("[^\\[].*:.*:.*|::.*") ? "[" + eachHost[i] + "]" : eachHost[i];
      String port = eachPort[eachPort.length == 1 ? 0 : i];
      if (!HOST.matcher(host).matches() || !port.matches("\\d{0,5}")) {
        throw new SQLException(FORMS);
      }
      all.add(host + ":" + (port.isEmpty() ? "5432" : port));
    }
    return all.toString();
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return text; // A bare %, so the text was not encoded.
    }
  }
}
