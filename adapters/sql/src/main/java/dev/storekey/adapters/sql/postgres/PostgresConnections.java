package dev.storekey.adapters.sql.postgres;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.domain.shared.Secret;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import javax.net.ssl.SSLHandshakeException;
import org.postgresql.Driver;
import org.postgresql.PGConnection;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.jdbc.SslMode;

/**
 * Opens connections to the primary, and to no other server.
 *
 * <p>Behind a pooler such as PgBouncer, each transaction of a connection may run in another
 * session, which other clients share. So by default nothing is kept on the session. Only a
 * connection that proves to have a session of its own keeps its settings and prepared statements
 * there.
 */
final class PostgresConnections extends PGSimpleDataSource {
  private static final long serialVersionUID = 1L;

  private static final String CANNOT_CONNECT = "08001";

  /** Short, so that a host that has vanished does not keep the next one from being tried. */
  private static final int CONNECT_SECONDS = 2;

  /**
   * A node that is cut off in the middle of a transaction must not hold its locks for long. The
   * server must give up on a statement before we do, or it would keep the connection. And a
   * conditional write must see a concurrent commit, rather than fail with a serialisation error.
   */
  private static final String LIMITS =
      "SET %1$s idle_in_transaction_session_timeout = '5s'; SET %1$s statement_timeout = '1800ms'";

  private final int ownPrepareThreshold;
  private final boolean forRequests;
  private final int statementSeconds;
  private volatile boolean pooled;

  private PostgresConnections(Secret address, boolean forRequests, int statementSeconds)
      throws SQLException {
    String url = PostgresAddress.toJdbc(address).reveal();
    Properties given = requireNonNull(Driver.parseURL(url, null));
    setUrl(url);
    if (!PGProperty.APPLICATION_NAME.isPresent(given)) {
      setApplicationName("storekey");
    }
    this.statementSeconds = forRequests ? statementSeconds : getSocketTimeout();
    limitLogin(given);
    followLibpqOnTls(given);
    setTargetServerType("primary");
    // An error's detail quotes the row, so it is kept out of exception messages.
    setLogServerErrorDetail(false);
    this.ownPrepareThreshold = getPrepareThreshold();
    this.forRequests = forRequests;
    setPrepareThreshold(0);
  }

  /** As in libpq, a time-out in the address also covers a host that accepts and then is silent. */
  private void limitLogin(Properties given) {
    if (PGProperty.CONNECT_TIMEOUT.isPresent(given)) {
      setSocketTimeout(getConnectTimeout());
      setSslResponseTimeout(getConnectTimeout() * 1000);
    } else if (forRequests) {
      setConnectTimeout(CONNECT_SECONDS);
      setSocketTimeout(statementSeconds);
    } else {
      setLoginTimeout(30);
    }
  }

  private void followLibpqOnTls(Properties given) throws SQLException {
    if (!PGProperty.SSL_FACTORY.isPresent(given)) {
      setSslfactory(PostgresTls.class.getName());
    }
    if (PostgresTls.SYSTEM_CAS.equals(getSslRootCert())) {
      // Anybody can get a certificate from one of those CAs, so only its name proves anything.
      if (PGProperty.SSL_MODE.isPresent(given) && SslMode.of(given) != SslMode.VERIFY_FULL) {
        throw new SQLException("With sslrootcert=system, its sslmode must be verify-full");
      }
      setSslMode(SslMode.VERIFY_FULL.value);
    }
  }

  static PostgresConnections forRequests(Secret address, int statementSeconds) throws SQLException {
    return new PostgresConnections(address, /* forRequests= */ true, statementSeconds);
  }

  /** With no limit on a statement, since migrations can be slow. */
  static PostgresConnections forMigrations(Secret address) throws SQLException {
    return new PostgresConnections(address, /* forRequests= */ false, 0);
  }

  /** Whether any connection so far has gone through a pooler. */
  boolean arePooled() {
    return pooled;
  }

  @Override
  public Connection getConnection() throws SQLException {
    Connection connection;
    try {
      connection = logIn();
    } catch (SQLException e) {
      throw explained(e);
    }
    try (Statement statement = connection.createStatement()) {
      connection.setNetworkTimeout(Runnable::run, statementSeconds * 1000);
      PGConnection driver = connection.unwrap(PGConnection.class);
      ResultSet process = statement.executeQuery("SELECT pg_backend_pid()");
      // A pooler makes up the process id that it gives when a client connects.
      if (!process.next() || process.getInt(1) != driver.getBackendPID()) {
        pooled = true;
      } else if (forRequests) {
        driver.setPrepareThreshold(ownPrepareThreshold);
        statement.execute(
            LIMITS.formatted("SESSION") + "; SET default_transaction_isolation = 'read committed'");
      }
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /**
   * With {@code sslmode=prefer}, libpq goes on without TLS if the handshake fails. The driver does
   * not.
   */
  private Connection logIn() throws SQLException {
    try {
      return super.getConnection();
    } catch (SQLException failure) {
      if (!(failure.getCause() instanceof SSLHandshakeException)
          || SslMode.of(requireNonNull(Driver.parseURL(getUrl(), null))) != SslMode.PREFER) {
        throw failure;
      }
      try {
        return DriverManager.getConnection(getUrl() + "&sslmode=disable", getUser(), getPassword());
      } catch (SQLException withoutTls) {
        failure.addSuppressed(withoutTls);
        throw failure;
      }
    }
  }

  /**
   * The driver hides why its TLS could not be set up, and of several hosts it reports only what
   * happened at the last.
   */
  private SQLException explained(SQLException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof PostgresTls.UnusableFile unusable) {
        return unusable;
      }
    }
    if (String.valueOf(failure.getMessage()).contains("targetServerType")) {
      return Queries.readOnly();
    }
    return getServerNames().length > 1 && CANNOT_CONNECT.equals(failure.getSQLState())
        ? new SQLException(
            "The address leads to no primary that answers. At its last host: "
                + failure.getMessage(),
            CANNOT_CONNECT)
        : failure;
  }

  /** Gives a transaction behind a pooler its limits, and throws unless it is on the primary. */
  static void beginPooled(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          "SET TRANSACTION ISOLATION LEVEL READ COMMITTED; "
              + LIMITS.formatted("LOCAL")
              + "; SHOW transaction_read_only");
      while (!statement.getMoreResults()) {
        if (statement.getUpdateCount() == -1) {
          throw Queries.readOnly();
        }
      }
      ResultSet readOnly = statement.getResultSet();
      if (!readOnly.next() || readOnly.getBoolean(1)) {
        throw Queries.readOnly();
      }
    }
  }
}
