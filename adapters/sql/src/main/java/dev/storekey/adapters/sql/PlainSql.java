package dev.storekey.adapters.sql;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SystemAccountId;
import io.micronaut.data.jdbc.runtime.JdbcOperations;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Statements that are put together at run time, or whose rows are no entity. */
record PlainSql(Sql sql, JdbcOperations mapper) {
  /** The row that a result has reached. */
  record Row(ResultSet result, JdbcOperations mapper) {
    <R> R as(Class<R> entity) {
      return mapper.readEntity(result, entity);
    }

    String text(String column) throws SQLException {
      return result.getString(column);
    }

    long number(String column) throws SQLException {
      return result.getLong(column);
    }

    Instant time(String column) throws SQLException {
      return Instant.ofEpochMilli(number(column));
    }

    AccountId account() throws SQLException {
      return new AccountId(text("account_id"));
    }

    SystemAccountId systemId() throws SQLException {
      return new SystemAccountId(text("system_account_id"));
    }
  }

  interface Reader<T> {
    T read(Row row) throws SQLException;
  }

  <T> List<T> select(String query, Reader<T> reader, Object... parameters) {
    return sql.readOn(
        connection -> {
          List<T> read = new ArrayList<>();
          try (PreparedStatement statement = connection.prepareStatement(query);
              ResultSet rows = Queries.bind(statement, parameters).executeQuery()) {
            while (rows.next()) {
              read.add(reader.read(new Row(rows, mapper)));
            }
          }
          return read;
        });
  }

  /** How many rows it changed. */
  int update(String change, Object... parameters) {
    return sql.onConnection(
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(change)) {
            return Queries.bind(statement, parameters).executeUpdate();
          }
        });
  }
}
