package dev.storekey.adapters.sql.query;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.application.mapping.FieldReader;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.Refusal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A read of one row by its key, for the few reads that every access check makes. It selects the row
 * as one string, with a tab after each column, since the driver and the mapper would spend more on
 * a dozen columns than the database spends on finding them. No stored text can hold a tab, and a
 * null is read as empty.
 */
public final class PointRead<T> {
  private final Function<FieldReader, T> reader;
  private final List<String> columns;
  private final String table;
  private final String condition;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final String query;
  private final String primaryQuery;

  public PointRead(
      Function<FieldReader, T> reader, List<String> columns, String table, String condition) {
    this.reader = reader;
    this.columns = columns;
    this.table = table;
    this.condition = condition;
    // Mappings name fields by literals, so an interned key is found without comparing its text.
    columns.forEach(column -> indexes.put(column.intern(), indexes.size()));
    this.query = select(joinedColumns());
    this.primaryQuery = "SELECT (" + query + "), current_setting('transaction_read_only')";
  }

  /** The same columns of the same row, made into another value. */
  public <V> PointRead<V> as(Function<FieldReader, V> other) {
    return new PointRead<>(other, columns, table, condition);
  }

  public <V> PointRead<V> map(Function<T, V> part) {
    return as(reader.andThen(part));
  }

  /** It gives one text or no row. Its key is written with question marks. */
  public String query() {
    return query;
  }

  /** A query for every row that meets the condition, one after another in one text. */
  public String queryOfAll() {
    return select("string_agg(" + joinedColumns() + ", '')");
  }

  /** The row in what {@link #query()} gave. */
  public Optional<T> rowIn(@Nullable String joined) {
    if (joined == null) {
      return Optional.empty();
    }
    Cells row = cellsAt(joined, 0);
    if (row.end() != joined.length()) {
      throw damaged();
    }
    return Optional.of(reader.apply(row));
  }

  /** Of the rows in what {@link #queryOfAll} gave, the one that has this value in a column. */
  public Optional<T> rowIn(@Nullable String joined, String column, String value) {
    Cells found = null;
    for (int at = 0; joined != null && at < joined.length(); ) {
      Cells row = cellsAt(joined, at);
      found = row.textIn(column).equals(value) ? row : found;
      at = row.end();
    }
    return Optional.ofNullable(found).map(reader);
  }

  Optional<T> on(Connection connection, String... key) throws SQLException {
    return rowIn(Queries.text(connection, query, key));
  }

  /**
   * On PostgreSQL, asks in the same statement whether the server is a replica, and throws if so.
   */
  Optional<T> onPrimary(Connection connection, String... key) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(primaryQuery)) {
      ResultSet found = Queries.bind(statement, key).executeQuery();
      if (!found.next() || found.getBoolean(2)) {
        throw Queries.readOnly();
      }
      return rowIn(found.getString(1));
    }
  }

  private String joinedColumns() {
    return "concat(" + String.join(", '\t', ", columns) + ", '\t')";
  }

  private String select(String text) {
    return "SELECT " + text + " AS r FROM " + table + " WHERE " + condition;
  }

  private Cells cellsAt(String joined, int start) {
    int[] starts = new int[columns.size() + 1];
    starts[0] = start;
    for (int i = 1; i < starts.length; i++) {
      starts[i] = joined.indexOf('\t', starts[i - 1]) + 1;
      if (starts[i] == 0) {
        throw damaged();
      }
    }
    return new Cells(joined, starts, indexes);
  }

  private static Refusal damaged() {
    return Store.unavailable(new SQLException("A row has a tab in one of its columns"));
  }
}
