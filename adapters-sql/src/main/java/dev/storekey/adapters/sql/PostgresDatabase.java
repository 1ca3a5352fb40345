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
 * PostgreSQL, for many nodes. While it is away every call fails fast, and when it returns, works.
 */
public final class PostgresDatabase implements Database {
  /** These two add up to less than the three seconds in which a request must get its 503. */
  private static final Duration CONNECTION_WAIT = Duration.ofMillis(950);

  private static final int STATEMENT_WAIT_SECONDS = 2;

  /** The driver logs an address that it cannot read, password and all. A logger is held weakly. */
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
    // Migrations take as long as they take, so they get a connection with no statement timeout.
    PGSimpleDataSource patient = dataSource(jdbcUrl);
    patient.setLoginTimeout(10);
    patient.getConnection().close();
    Migrations.applyShared(
        patient,
        Map.of("bytewise", "COLLATE \"C\"", "clustered", ""),
        Migrations.SHARED,
        "db/postgres");
    TenantSchemas.migrate(patient, Migrations.TENANT);

    PGSimpleDataSource hasty = dataSource(jdbcUrl);
    hasty.setSocketTimeout(STATEMENT_WAIT_SECONDS);
    HikariConfig config = new HikariConfig();
    config.setDataSource(hasty);
    config.setPoolName("storekey");
    config.setMaximumPoolSize(poolSize);
    config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
    config.setValidationTimeout(500);
    // Conditional writes count on seeing a rival's commit rather than failing because of it.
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
    // The detail of an error quotes the row.
    source.setLogServerErrorDetail(false);
    return source;
  }
}
