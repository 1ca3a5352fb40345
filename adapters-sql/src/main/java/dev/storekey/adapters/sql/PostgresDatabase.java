package dev.storekey.adapters.sql;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.storekey.domain.shared.Secret;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * PostgreSQL, for many nodes. Calls fail fast while the server is unreachable, and work again once
 * it is back.
 */
public final class PostgresDatabase implements Database {
  /**
   * This wait and the statement wait add up to less than the three seconds in which a request must
   * get its 503.
   */
  private static final Duration CONNECTION_WAIT = Duration.ofMillis(950);

  private static final int STATEMENT_WAIT_SECONDS = 2;

  /**
   * Turned off because the driver logs a URL that it cannot parse, including the password. The
   * field keeps the logger, and so its level, from being garbage-collected.
   */
  private static final java.util.logging.Logger DRIVER_LOG =
      java.util.logging.Logger.getLogger("org.postgresql");

  private final HikariDataSource pool;

  private PostgresDatabase(HikariDataSource pool) {
    this.pool = pool;
  }

  /** Connects and migrates. No message repeats the address, which may hold a password. */
  public static PostgresDatabase open(Secret jdbcUrl, int poolSize) throws SQLException {
    DRIVER_LOG.setLevel(java.util.logging.Level.OFF);
    Properties parts = Driver.parseURL(jdbcUrl.reveal(), null);
    if (parts == null || parts.getProperty("PGHOST", "").contains("@")) {
      throw new SQLException(
          "It is not of the form jdbc:postgresql://host:5432/database?user=...&password=...");
    }
    // Migrations can be slow, so they get a connection with no statement timeout.
    PGSimpleDataSource forMigrations = dataSource(jdbcUrl);
    forMigrations.setLoginTimeout(10);
    forMigrations.getConnection().close();
    Migrations.applyShared(
        forMigrations,
        Map.of("bytewise", "COLLATE \"C\"", "clustered", ""),
        Migrations.SHARED,
        "db/postgres");
    TenantSchemas.migrate(forMigrations, Migrations.TENANT);

    PGSimpleDataSource forRequests = dataSource(jdbcUrl);
    forRequests.setSocketTimeout(STATEMENT_WAIT_SECONDS);
    HikariConfig config = new HikariConfig();
    config.setDataSource(forRequests);
    config.setPoolName("storekey");
    config.setMaximumPoolSize(poolSize);
    config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
    config.setValidationTimeout(500);
    // Conditional writes must see a concurrent commit, rather than fail with a serialisation error.
    config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
    // A node that is cut off in the middle of a transaction must not hold its locks for long.
    // And the server must give up on a statement before we do, or it would keep the connection.
    config.setConnectionInitSql(
        "SET idle_in_transaction_session_timeout = '5s'; SET statement_timeout = '1800ms'");
    return new PostgresDatabase(new HikariDataSource(config));
  }

  @Override
  public DataSource dataSource() {
    return pool;
  }

  @Override
  public boolean hasTenantSchemas() {
    return true;
  }

  @Override
  public <T> T write(Supplier<T> change, Transactions transactions) {
    return transactions.run(any -> change.get());
  }

  @Override
  public void close() {
    pool.close();
  }

  private static PGSimpleDataSource dataSource(Secret jdbcUrl) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(jdbcUrl.reveal());
    source.setApplicationName("storekey");
    // An error's detail quotes the row, so it is kept out of exception messages.
    source.setLogServerErrorDetail(false);
    return source;
  }
}
