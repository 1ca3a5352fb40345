package dev.storekey.adapters.sql.postgres;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.postgresql.PGProperty;

/**
 * Turns libpq's parameters into the driver's. One that could not do here what it does in libpq is
 * refused, where the driver would ignore it.
 */
final class LibpqParameters {
  private static final Set<String> SHARED =
      Set.of(
          "user",
          "password",
          "options",
          "sslmode",
          "sslrootcert",
          "sslcert",
          "sslkey",
          "sslpassword");

  private static final Map<String, PGProperty> RENAMED =
      Map.of(
          "application_name", PGProperty.APPLICATION_NAME,
          "channel_binding", PGProperty.CHANNEL_BINDING,
          "gssencmode", PGProperty.GSS_ENC_MODE,
          "sslnegotiation", PGProperty.SSL_NEGOTIATION,
          "require_auth", PGProperty.REQUIRE_AUTH);

  /**
   * These values ask for what happens anyway. The last two are tags that hosts add for other
   * clients.
   */
  private static final Map<String, String> NO_CHANGE =
      Map.of(
          "target_session_attrs", "any|read-write|primary",
          "load_balance_hosts", "disable",
          "client_encoding", "(?i)utf-?8|unicode|auto",
          "sslsni", "1",
          "tcp_user_timeout", "0",
          "pgbouncer", ".*",
          "supa", ".*");

  private LibpqParameters() {}

  static Map<String, String> toDrivers(Map<String, String> given) throws SQLException {
    Map<String, String> drivers = new LinkedHashMap<>();
    drivers.put(PGProperty.TCP_KEEP_ALIVE.getName(), "true");
    for (Map.Entry<String, String> parameter : given.entrySet()) {
      translate(parameter.getKey(), parameter.getValue(), drivers);
    }
    return drivers;
  }

  private static void translate(String name, String value, Map<String, String> drivers)
      throws SQLException {
    PGProperty renamed = RENAMED.get(name);
    if (renamed != null || SHARED.contains(name)) {
      drivers.put(renamed == null ? name : renamed.getName(), value);
    } else if (name.equals("fallback_application_name")) {
      drivers.putIfAbsent(PGProperty.APPLICATION_NAME.getName(), value);
    } else if (name.equals("keepalives")) {
      drivers.put(PGProperty.TCP_KEEP_ALIVE.getName(), String.valueOf(number(name, value) != 0));
    } else if (name.equals("connect_timeout")) {
      drivers.put(
          PGProperty.CONNECT_TIMEOUT.getName(), String.valueOf(Math.max(0, number(name, value))));
    } else if (name.equals("load_balance_hosts") && value.equals("random")) {
      drivers.put(PGProperty.LOAD_BALANCE_HOSTS.getName(), "true");
    } else if (!NO_CHANGE.containsKey(name)) {
      throw new SQLException(
          "It has a parameter that is not supported"
              + (name.matches("[a-z_]{1,30}") || PGProperty.forName(name) != null
                  ? ", " + name
                  : "")
              + "; if that is part of the password, percent-encode it, and if it is the JDBC driver's, use a JDBC URL");
    } else if (!value.matches(NO_CHANGE.get(name))) {
      throw new SQLException("Its " + name + " has a value that is not supported");
    }
  }

  private static int number(String name, String value) throws SQLException {
    if (!value.strip().matches("[+-]?\\d{1,6}")) {
      throw new SQLException("Its " + name + " must be a whole number, of at most six digits");
    }
    return Integer.parseInt(value.strip());
  }
}
