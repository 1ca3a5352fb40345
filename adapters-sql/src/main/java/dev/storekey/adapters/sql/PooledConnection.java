package dev.storekey.adapters.sql;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.sqlite.SQLiteConnection;
import org.sqlite.jdbc4.JDBC4Connection;
import org.sqlite.jdbc4.JDBC4PreparedStatement;

/** A SQLite connection that keeps its statements, as preparing one costs more than running it. */
final class PooledConnection extends JDBC4Connection {
  private final SqlitePool pool;

  /** Bounded by the repositories' SQL, which is all constants. */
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
    // One that is still in a transaction has failed to end it, and is not fit to be used again.
    if (!getAutoCommit() || !pool.giveBack(this)) {
      super.close();
    }
  }

  private static final class KeptStatement extends JDBC4PreparedStatement {
    KeptStatement(SQLiteConnection connection, String sql) throws SQLException {
      super(connection, sql);
    }

    /** Closing the results ends the read, so the connection's next one sees later commits. */
    @Override
    public void close() throws SQLException {
      rs.close();
    }
  }
}
