package dev.storekey.adapters.sql.query;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.store.Store;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Statements that are put together at run time, or whose rows are no entity. */
public record PlainSql(Sql sql) {

  /** The row that a result has reached. */
  public record Row(ResultSet result) implements Columns {
    public @Nullable Object valueIn(String column) {
      try {
        return result.getObject(column);
      } catch (SQLException e) {
        throw Store.unavailable(e);
      }
    }

    @Override
    public boolean has(String column) {
      return valueIn(column) != null;
    }

    @Override
    public String textIn(String column) {
      return (String) requireNonNull(valueIn(column), column);
    }

    @Override
    public long numberIn(String column) {
      return ((Number) requireNonNull(valueIn(column), column)).longValue();
    }
  }

  public <T> List<T> select(String query, Function<? super Row, T> reader, Object... parameters) {
    return sql.readOn(
        connection -> {
          List<T> read = new ArrayList<>();
          try (PreparedStatement statement = connection.prepareStatement(query);
              ResultSet rows = Queries.bind(statement, parameters).executeQuery()) {
            while (rows.next()) {
              read.add(reader.apply(new Row(rows)));
            }
          }
          return read;
        });
  }

  /** How many rows it changed. */
  public int update(String change, Object... parameters) {
    return sql.onConnection(
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(change)) {
            return Queries.bind(statement, parameters).executeUpdate();
          }
        });
  }

  /** Inserts the record's fields as columns; false if its key is taken. */
  public <T extends Record> boolean insertIfNew(String table, Mapping<T> mapping, T record) {
    return insertIfNew(table, mapping, record, Map.of());
  }

  /** {@code others} has the values of the columns that are no field of the record. */
  public <T extends Record> boolean insertIfNew(
      String table, Mapping<T> mapping, T record, Map<String, Object> others) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>(mapping.write(record));
    values.putAll(others);
    String insert =
        "INSERT INTO %s (%s) VALUES (%s) ON CONFLICT DO NOTHING"
            .formatted(
                table,
                String.join(", ", values.keySet()),
                String.join(", ", Collections.nCopies(values.size(), "?")));
    return update(insert, parametersFor(values.keySet().stream(), values)) > 0;
  }

  /**
   * Replaces the row that has the record's {@code key}, if its {@code revision} is one less than
   * the record's; false otherwise.
   */
  public <T extends Record> boolean advance(
      String table, Mapping<T> mapping, T record, String... key) {
    Map<String, @Nullable Object> values = mapping.write(record);
    String change =
        "UPDATE %s SET %s = ? WHERE %s = ? AND revision + 1 = ?"
            .formatted(
                table, String.join(" = ?, ", values.keySet()), String.join(" = ? AND ", key));
    Stream<String> columns =
        Stream.of(values.keySet().stream(), Stream.of(key), Stream.of("revision"))
            .flatMap(names -> names);
    return update(change, parametersFor(columns, values)) > 0;
  }

  private static Object[] parametersFor(
      Stream<String> columns, Map<String, @Nullable Object> values) {
    return columns
        .map(values::get)
        .map(value -> value == null ? null : Columns.valueOf(value))
        .toArray();
  }
}
