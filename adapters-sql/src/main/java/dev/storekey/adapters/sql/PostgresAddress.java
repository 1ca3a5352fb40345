package dev.storekey.adapters.sql;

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
import org.postgresql.PGProperty;
import org.postgresql.ssl.DefaultJavaSSLFactory;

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
  private static final Pattern HOST =
      Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?");

  /** The driver's names for libpq's parameters, where they differ. */
  private static final Map<String, String> DRIVER_NAMES =
      Map.of(
          "application_name",
          "ApplicationName",
          "channel_binding",
          "channelBinding",
          "connect_timeout",
          "connectTimeout",
          "gssencmode",
          "gssEncMode",
          "keepalives",
          "tcpKeepAlive",
          "sslnegotiation",
          "sslNegotiation",
          "require_auth",
          "requireAuth");

  /** Parameters that are for other clients, or that ask for what Storekey does anyway. */
  private static final Pattern IGNORED =
      Pattern.compile(
          "target_session_attrs|load_balance_hosts|client_encoding|fallback_application_name|keepalives_\\w+|tcp_user_timeout|sslsni|pgbouncer|supa");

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
    for (String part : List.of("user", "password", "hosts", "dbname")) {
      if (uri.group(part) != null && !uri.group(part).isEmpty()) {
        parameters.put(part.equals("hosts") ? "host" : part, decoded(uri.group(part)));
      }
    }
    for (String pair : requireNonNullElse(uri.group("query"), "").split("&", -1)) {
      String[] sides = pair.split("=", 2);
      if (sides.length == 2) {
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
    String hosts =
        hostsOf(
            requireNonNullElse(parameters.remove("host"), ""),
            requireNonNullElse(parameters.remove("port"), "5432"));
    String database =
        requireNonNullElse(parameters.remove("dbname"), parameters.getOrDefault("user", ""));
    if (parameters.remove("sslrootcert", "system")) {
      parameters.put("sslfactory", DefaultJavaSSLFactory.class.getName());
      parameters.putIfAbsent("sslmode", "verify-full");
    }
    parameters.computeIfPresent("keepalives", (name, value) -> String.valueOf(!value.equals("0")));
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      if (!IGNORED.matcher(parameter.getKey()).matches()) {
        query.add(
            driverNameOf(parameter.getKey())
                + "="
                + URLEncoder.encode(parameter.getValue(), UTF_8));
      }
    }
    return "jdbc:postgresql://" + hosts + "/" + URLEncoder.encode(database, UTF_8) + query;
  }

  private static String hostsOf(String hosts, String ports) throws SQLException {
    if (hosts.isEmpty() || hosts.startsWith("/")) {
      throw new SQLException("It must name a host; a Unix socket is not supported");
    }
    String[] eachHost = hosts.split(",", -1);
    String[] eachPort = ports.split(",", -1);
    StringJoiner all = new StringJoiner(",");
    for (int i = 0; i < eachHost.length; i++) {
      Matcher host =
          HOST.matcher(
              eachHost[i].matches("[^\\[].*:.*:.*|::.*") ? "[" + eachHost[i] + "]" : eachHost[i]);
      if (!host.matches()) {
        throw new SQLException(FORMS);
      }
      all.add(
          host.group(1)
              + ":"
              + requireNonNullElse(host.group(2), eachPort[Math.min(i, eachPort.length - 1)]));
    }
    return all.toString();
  }

  /** The driver would ignore a name that it does not know, such as a misspelt {@code sslmode}. */
  private static String driverNameOf(String parameter) throws SQLException {
    String name = DRIVER_NAMES.getOrDefault(parameter, parameter);
    if (PGProperty.forName(name) == null) {
      throw new SQLException(
          "It has a parameter that is not supported"
              + (parameter.matches("[a-z_]{1,30}") ? ", " + parameter : "")
              + "; if that is part of the password, percent-encode it");
    }
    return name;
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return text; // A bare %, so the text was not encoded.
    }
  }
}
