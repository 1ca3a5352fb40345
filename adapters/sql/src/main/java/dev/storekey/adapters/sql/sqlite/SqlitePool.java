package dev.storekey.adapters.sql.sqlite;

import dev.storekey.application.port.store.Store;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/**
 * Connections to one SQLite file. A general pool makes callers wait when it is empty; this one
 * opens another, so a read never queues behind writes and is safe on an event loop.
 */
final class SqlitePool extends SQLiteDataSource {
  private static final int MAX_IDLE = 16;

  private final Deque<PooledConnection> idle = new ArrayDeque<>();
  private boolean closed;

  SqlitePool(String url, SQLiteConfig config) {
    super(config);
    setUrl(url);
  }

  @Override
  public Connection getConnection() throws SQLException {
    PooledConnection connection = takeIdle();
    return connection != null ? connection : new PooledConnection(this);
  }

  /**
   * Returns a connection to the pool; false if the pool is full or closed. The most recently
   * returned connection is reused first, as its cache is the warmest.
   */
  synchronized boolean giveBack(PooledConnection connection) {
    return !closed && idle.size() < MAX_IDLE && idle.offerFirst(connection);
  }

  synchronized void close() {
    closed = true;
    try {
      while (!idle.isEmpty()) {
        idle.removeFirst().close();
      }
    } catch (SQLException e) {
      throw Store.unavailable(e);
    }
  }

  private synchronized @Nullable PooledConnection takeIdle() throws SQLException {
    if (closed) {
      throw new SQLException("The database is closed");
    }
    return idle.pollFirst();
  }
}
