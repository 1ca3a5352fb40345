package dev.storekey.adapters.sql.jdbc;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.jdbc.AutoSave;

/**
 * Lends one open transaction to code that expects to open, commit and close connections of its own.
 * Flyway uses two, and sets the search path on each. Behind a pooler those settings would reach
 * other clients and not its own statements, unless all of it happens within one transaction.
 */
public final class OneTransaction extends PGSimpleDataSource {
  private static final long serialVersionUID = 1L;
  private static final Set<String> IGNORED = Set.of("close", "commit", "rollback", "setAutoCommit");

  private final transient Connection connection;

  /** What to do in the transaction. {@code lent} gives out its connection. */
  public interface Work<T> {
    T in(Connection connection, DataSource lent) throws SQLException;
  }

  private OneTransaction(Connection connection) {
    this.connection = connection;
  }

  /** Commits the work unless it throws, and leaves the session as it was. */
  public static <T> T run(DataSource database, Work<T> work) throws SQLException {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      // Whoever waited for a lock must see what its holder committed.
      statement.execute("SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
      try {
        T result = work.in(connection, new OneTransaction(connection));
        statement.execute("RESET search_path; RESET ROLE");
        connection.commit();
        return result;
      } finally {
        if (!connection.isClosed()) {
          connection.rollback();
        }
      }
    }
  }

  @Override
  public Connection getConnection() throws SQLException {
    // The borrower tidies up after a statement fails. In an aborted transaction that would fail
    // too, and hide the cause.
    connection.unwrap(PGConnection.class).setAutosave(AutoSave.ALWAYS);
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          try {
            return IGNORED.contains(method.getName()) ? null : method.invoke(connection, arguments);
          } catch (InvocationTargetException e) {
            throw requireNonNullElse(e.getCause(), e);
          }
        };
    return (Connection)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Connection.class}, handler);
  }
}
