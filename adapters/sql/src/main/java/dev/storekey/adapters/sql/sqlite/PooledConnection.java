package dev.storekey.adapters.sql.sqlite;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConnection;
import org.sqlite.jdbc4.JDBC4Connection;
import org.sqlite.jdbc4.JDBC4PreparedStatement;

/** A SQLite connection that caches statements, as preparing one costs more than running it. */
final class PooledConnection extends JDBC4Connection {
  private final SqlitePool pool;

  /** Needs no size limit, because the repositories use only constant SQL. */
  private final Map<String, KeptStatement> statements = new HashMap<>();

  PooledConnection(SqlitePool pool) throws SQLException {
    super(
        pool.getUrl(),
        pool.getUrl().substring("jdbc:sqlite:".length()),
        pool.getConfig().toProperties());
    this.pool = pool;
  }

  @Override
  public PreparedStatement prepareStatement(String sql) throws SQLException {
    KeptStatement statement = statements.get(sql);
    // The driver finalises a statement that has failed.
    if (statement == null || statement.pointer.isClosed()) {
      statement = new KeptStatement(this, sql);
      statements.put(sql, statement);
    }
    return statement;
  }

  /** Micronaut Data sets this around each read, and the driver would refuse it. */
  @Override
  public void setReadOnly(boolean readOnly) {}

  @Override
  public void close() throws SQLException {
    // A connection still in a transaction has failed to commit or roll back, so it is not reused.
    if (!getAutoCommit() || !pool.giveBack(this)) {
      super.close();
    }
  }

  private static final class KeptStatement extends JDBC4PreparedStatement {
    private String @Nullable [] columnNames;

    KeptStatement(SQLiteConnection connection, String sql) throws SQLException {
      super(connection, sql);
    }

    /**
     * The driver would ask SQLite for the names each time, though only a migration changes them.
     */
    @Override
    public ResultSet getResultSet() throws SQLException {
      rs.colsMeta = columnNames;
      ResultSet rows = super.getResultSet();
      columnNames = rs.colsMeta;
      return rows;
    }

    /** Closes only the result set. That ends the read, so that the next read sees later commits. */
    @Override
    public void close() throws SQLException {
      rs.close();
    }
  }
}
