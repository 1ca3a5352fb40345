package dev.storekey.adapters.sql.query;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.Refusal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A read of one row by its key, for the few reads that every access check makes. It selects the row
 * as one string, with tabs between the columns, since the driver and the mapper would spend more on
 * a dozen columns than the database spends on finding them. No stored text can hold a tab, and a
 * null is read as empty.
 */
public final class PointRead<R> {
  private final String columns;
  private final String from;
  private final String query;
  private final String primaryQuery;
  private final Function<Cells, R> row;

  /** A row's columns, to be taken in the order in which they were asked for. */
  public static final class Cells {
    private final String joined;
    private int at;

    private Cells(String joined) {
      this.joined = joined;
    }

    public String text() {
      int start = at;
      return joined.substring(start, passCell());
    }

    public long number() {
      int start = at;
      return Long.parseLong(joined, start, passCell(), 10);
    }

    /** Moves to the next cell, and returns where this one ends. */
    private int passCell() {
      at = joined.indexOf('\t', at) + 1;
      return at - 1;
    }

    public @Nullable String optionalText() {
      String text = text();
      return text.isEmpty() ? null : text;
    }

    public @Nullable Long optionalNumber() {
      String text = text();
      return text.isEmpty() ? null : Long.valueOf(text);
    }
  }

  public PointRead(String columns, String from, Function<Cells, R> row) {
    this.columns = "concat(" + columns.replace(",", ", '\t',") + ", '\t')";
    this.from = from;
    this.query = "SELECT " + this.columns + " AS r FROM " + from;
    this.primaryQuery = "SELECT (" + query + "), current_setting('transaction_read_only')";
    this.row = row;
  }

  Optional<R> on(Connection connection, String... key) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      ResultSet found = Queries.bind(statement, key).executeQuery();
      return found.next() ? rowIn(found.getString(1)) : Optional.empty();
    }
  }

  /**
   * On PostgreSQL, asks in the same statement whether the server is a replica, and throws if so.
   */
  Optional<R> onPrimary(Connection connection, String... key) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(primaryQuery)) {
      ResultSet found = Queries.bind(statement, key).executeQuery();
      if (!found.next() || found.getBoolean(2)) {
        throw Queries.readOnly();
      }
      return rowIn(found.getString(1));
    }
  }

  /** The query, for use inside another. Its key is written with question marks. */
  public String query() {
    return query;
  }

  /** On PostgreSQL, a query for the same columns of several rows, one after another in one text. */
  public String queryOfAll(String where) {
    return "SELECT string_agg("
        + columns
        + ", '') FROM "
        + from.replaceFirst("WHERE .*", "WHERE " + where);
  }

  /** The row in what {@link #query()} gave. */
  public Optional<R> rowIn(@Nullable String joined) {
    List<R> rows = rowsIn(joined);
    if (rows.size() > 1) {
      throw damaged();
    }
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(0));
  }

  /** The rows in what {@link #queryOfAll} gave. */
  public List<R> rowsIn(@Nullable String joined) {
    List<R> rows = new ArrayList<>(1);
    Cells cells = new Cells(requireNonNullElse(joined, ""));
    try {
      while (cells.at < cells.joined.length()) {
        rows.add(row.apply(cells));
      }
    } catch (IndexOutOfBoundsException | NumberFormatException e) {
      throw damaged();
    }
    return rows;
  }

  private static Refusal damaged() {
    return Store.unavailable(new SQLException("A row has a tab in one of its columns"));
  }
}
