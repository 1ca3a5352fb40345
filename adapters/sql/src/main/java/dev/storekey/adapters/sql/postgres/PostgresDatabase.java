package dev.storekey.adapters.sql.postgres;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.jdbc.OneTransaction;
import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.schema.Migrations;
import dev.storekey.adapters.sql.schema.TenantSchemas;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;

/**
 * PostgreSQL, for many nodes. Calls fail fast while there is no primary, and work again once there
 * is one.
 */
public final class PostgresDatabase implements Database {
  /**
   * This wait and the statement wait add up to less than the three seconds in which a request must
   * get its 503.
   */
  private static final Duration CONNECTION_WAIT = Duration.ofMillis(950);

  private static final int STATEMENT_WAIT_SECONDS = 2;
  private static final String NO_PRIVILEGE = "42501";

  private final PostgresConnections connections;
  private final HikariDataSource pool;
  private final HikariDataSource poolForChecks;
  private final AccountWriters writers = new AccountWriters();
  private final ThreadLocal<Boolean> inTransaction = ThreadLocal.withInitial(() -> false);

  /** Checks get a third of the connections, which nothing else can take. */
  private PostgresDatabase(PostgresConnections connections, int poolSize) {
    int forChecks = Math.max(1, poolSize / 3);
    this.connections = connections;
    this.pool = poolOf("storekey", connections, Math.max(1, poolSize - forChecks));
    try {
      this.poolForChecks = poolOf("storekey-checks", connections, forChecks);
    } catch (RuntimeException e) {
      pool.close();
      throw e;
    }
  }

  private static HikariDataSource poolOf(String name, DataSource connections, int size) {
    HikariConfig config = new HikariConfig();
    config.setDataSource(connections);
    config.setPoolName(name);
    config.setMaximumPoolSize(size);
    config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
    config.setValidationTimeout(500);
    return new HikariDataSource(config);
  }

  /**
   * Connects and migrates. No message repeats the address, which may hold a password.
   *
   * @param address in libpq's form or JDBC's
   */
  public static PostgresDatabase open(Secret address, int poolSize) throws SQLException {
    DataSource forMigrations = PostgresConnections.forMigrations(address);
    try {
      OneTransaction.run(
          forMigrations,
          (connection, lent) -> {
            Queries.column(
                connection, "SELECT pg_advisory_xact_lock(hashtext('storekey_migrations'))");
            return Migrations.applyUnlessInUse(connection, Migrations.onPostgres(lent));
          });
      TenantSchemas.migrate(forMigrations, Migrations.TENANT);
    } catch (FlywayException | SQLException e) {
      if (Queries.hasState(e, NO_PRIVILEGE)) {
        List<String> missing = PostgresInspection.missingRights(forMigrations);
        if (!missing.isEmpty()) {
          throw new SQLException("Its user lacks " + String.join(", and ", missing), e);
        }
      }
      throw e;
    }
    return new PostgresDatabase(
        PostgresConnections.forRequests(address, STATEMENT_WAIT_SECONDS), poolSize);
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
  public boolean mayHaveReplicas() {
    return true;
  }

  @Override
  public DataSource dataSourceForChecks() {
    return poolForChecks;
  }

  @Override
  public int connectionsForChecks() {
    return poolForChecks.getMaximumPoolSize();
  }

  @Override
  public <T> T admit(AccountId account, Urgency urgency, Supplier<T> write) {
    return writers.inTurn(account, urgency, write);
  }

  /** Behind a pooler, only a transaction can tell which server a read is from. */
  @Override
  public <T> T read(Supplier<T> query, Transactions transactions) {
    return connections.arePooled() ? write(query, transactions) : query.get();
  }

  @Override
  public <T> T write(Supplier<T> change, Transactions transactions) {
    if (!connections.arePooled() || inTransaction.get()) {
      return transactions.run(any -> change.get());
    }
    inTransaction.set(true);
    try {
      return transactions.run(
          connection -> {
            PostgresConnections.beginPooled(connection);
            return change.get();
          });
    } finally {
      inTransaction.remove();
    }
  }

  /** If one connection leads to a replica, the others do too. New ones look for the primary. */
  @Override
  public void noteFailure(SQLException failure) {
    // The pool repeats the state of a failed attempt to connect, when there is nothing to drop.
    if (!(failure instanceof SQLTransientConnectionException)
        && Queries.READ_ONLY.equals(failure.getSQLState())) {
      pool.getHikariPoolMXBean().softEvictConnections();
      poolForChecks.getHikariPoolMXBean().softEvictConnections();
    }
  }

  @Override
  public void close() {
    pool.close();
    poolForChecks.close();
  }
}
