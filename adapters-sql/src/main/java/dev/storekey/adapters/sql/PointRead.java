package dev.storekey.adapters.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A read of one row by its key, for the few reads that every access check makes. It selects the row
 * as one string, with tabs between the columns, since the driver and the mapper would spend more on
 * a dozen columns than the database spends on finding them. No stored text can hold a tab, and a
 * null is read as empty.
 */
final class PointRead<R> {
  private final String query;
  private final String primaryQuery;
  private final Function<Cells, R> row;

  /** A row's columns, to be taken in the order in which they were asked for. */
  static final class Cells {
    private final String joined;
    private int at;

    private Cells(String joined) {
      this.joined = joined;
    }

    String text() {
      int start = at;
      at = joined.indexOf('\t', start) + 1;
      return joined.substring(start, at - 1);
    }

    long number() {
      return Long.parseLong(text());
    }

    @Nullable String optionalText() {
      String text = text();
      return text.isEmpty() ? null : text;
    }

    @Nullable Long optionalNumber() {
      String text = text();
      return text.isEmpty() ? null : Long.valueOf(text);
    }
  }

  PointRead(String columns, String from, Function<Cells, R> row) {
    this.query = "SELECT concat(" + columns.replace(",", ", '\t',") + ", '\t') AS r FROM " + from;
    this.primaryQuery = "SELECT (" + query + "), current_setting('transaction_read_only')";
    this.row = row;
  }

  Optional<R> on(Connection connection, String... key) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      ResultSet found = execute(statement, key);
      return found.next() ? Optional.of(whole(new Cells(found.getString(1)))) : Optional.empty();
    }
  }

  /**
   * On PostgreSQL, asks in the same statement whether the server is a replica, and throws if so.
   */
  Optional<R> onPrimary(Connection connection, String... key) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(primaryQuery)) {
      ResultSet found = execute(statement, key);
      if (!found.next() || found.getBoolean(2)) {
        throw PostgresConnections.readOnly();
      }
      String joined = found.getString(1);
      return joined == null ? Optional.empty() : Optional.of(whole(new Cells(joined)));
    }
  }

  private static ResultSet execute(PreparedStatement statement, String... key) throws SQLException {
    for (int i = 0; i < key.length; i++) {
      statement.setString(i + 1, key[i]);
    }
    return statement.executeQuery();
  }

  private R whole(Cells cells) throws SQLException {
    R read = row.apply(cells);
    if (cells.at != cells.joined.length()) {
      throw new SQLException("A row has a tab in one of its columns");
    }
    return read;
  }
}
