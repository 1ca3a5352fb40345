package dev.storekey.adapters.sql.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plain JDBC, for the statements that are about the database itself rather than about a row. */
public final class Queries {
  /** The SQLSTATE of a write that was sent to a read-only server. */
  public static final String READ_ONLY = "25006";

  private Queries() {}

  /** The first column of whatever rows the statement gives. */
  public static List<String> column(Connection connection, String sql, String... parameters)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, parameters);
      List<String> column = new ArrayList<>();
      if (statement.execute()) {
        for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
          column.add(rows.getString(1));
        }
      }
      return column;
    }
  }

  /** The first column of the query's first row; null if it has none. */
  public static @Nullable String text(Connection connection, String query, String... parameters)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      ResultSet found = bind(statement, parameters).executeQuery();
      return found.next() ? found.getString(1) : null;
    }
  }

  public static boolean hasTable(Connection connection, String name) throws SQLException {
    try (ResultSet tables =
        connection.getMetaData().getTables(null, connection.getSchema(), name, null)) {
      return tables.next();
    }
  }

  /** Fills the statement's question marks, in order. */
  public static PreparedStatement bind(PreparedStatement statement, Object[] parameters)
      throws SQLException {
    for (int i = 0; i < parameters.length; i++) {
      if (parameters[i] instanceof String text) {
        statement.setString(i + 1, text); // Quicker than having the driver find the type.
      } else {
        statement.setObject(i + 1, parameters[i]);
      }
    }
    return statement;
  }

  /** The driver's exception, which Flyway and Micronaut Data wrap in types that share no parent. */
  public static Optional<SQLException> failureIn(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException found) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  public static boolean hasState(Throwable failure, String state) {
    return failureIn(failure).filter(found -> state.equals(found.getSQLState())).isPresent();
  }

  public static SQLException readOnly() {
    return new SQLException(
        "The address leads to a replica or a read-only server, and to no primary", READ_ONLY);
  }
}
