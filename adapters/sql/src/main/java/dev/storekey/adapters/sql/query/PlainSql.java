package dev.storekey.adapters.sql.query;

import dev.storekey.adapters.sql.jdbc.Queries;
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
public record PlainSql(Sql sql, JdbcOperations mapper) {
  /** The row that a result has reached. */
  public record Row(ResultSet result, JdbcOperations mapper) {
    public <R> R as(Class<R> entity) {
      return mapper.readEntity(result, entity);
    }

    public String text(String column) throws SQLException {
      return result.getString(column);
    }

    public long number(String column) throws SQLException {
      return result.getLong(column);
    }

    public Instant time(String column) throws SQLException {
      return Instant.ofEpochMilli(number(column));
    }

    public AccountId account() throws SQLException {
      return new AccountId(text("account_id"));
    }

    public SystemAccountId systemId() throws SQLException {
      return new SystemAccountId(text("system_account_id"));
    }
  }

  public interface Reader<T> {
    T read(Row row) throws SQLException;
  }

  public <T> List<T> select(String query, Reader<T> reader, Object... parameters) {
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
  public int update(String change, Object... parameters) {
    return sql.onConnection(
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(change)) {
            return Queries.bind(statement, parameters).executeUpdate();
          }
        });
  }
}
