package dev.storekey.adapters.sql.schema;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.application.upgrade.RunningNodes;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.Configuration;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.flywaydb.core.api.output.MigrateResult;

/** Migrates a database's tables, and refuses a database that a later release has migrated. */
public final class Migrations {
  static final String SHARED = "db/migration";
  public static final String TENANT = "db/tenant";

  public static final String LATER_RELEASE = "A later release has migrated it";

  private Migrations() {}

  /** The migrations of the tables that all tenants share. Placeholders fill in the dialect. */
  public static Flyway onPostgres(DataSource database) {
    return strict(database, SHARED, "db/postgres")
        .placeholders(Map.of("bytewise", "COLLATE \"C\"", "clustered", ""))
        .load();
  }

  public static Flyway onSqlite(DataSource database) {
    return strict(database, SHARED, "db/sqlite")
        .placeholders(Map.of("bytewise", "COLLATE BINARY", "clustered", "WITHOUT ROWID"))
        .load();
  }

  /** Migrates. If the tables are not fit for that, the failure says why in Storekey's terms. */
  public static MigrateResult apply(Flyway migrations) {
    try {
      return migrations.migrate();
    } catch (FlywayException e) {
      if (e instanceof FlywayValidateException
          || e.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE) {
        outlook(migrations);
      }
      throw e;
    }
  }

  /** As {@link #apply}, on PostgreSQL. It refuses to change tables that a running node is using. */
  public static MigrateResult applyUnlessInUse(Connection connection, Flyway migrations)
      throws SQLException {
    if (lastHeartbeat(connection).isPresent() && migrations.info().pending().length > 0) {
      Queries.column(connection, "RESET search_path");
      if (new RunningNodes(() -> lastHeartbeat(connection)).areSeen()) {
        throw new FlywayException(
            "Its tables must be migrated, and a running node is using them; stop every node first");
      }
    }
    return apply(migrations);
  }

  private static Optional<String> lastHeartbeat(Connection connection) {
    try {
      return Queries.hasTable(connection, "store_notes")
          ? Optional.ofNullable(
              Queries.text(connection, "SELECT content FROM store_notes WHERE name = 'heartbeat'"))
          : Optional.empty();
    } catch (SQLException e) {
      throw new FlywayException(e);
    }
  }

  /**
   * Says what the next start would do to the tables, and changes nothing.
   *
   * @throws FlywayException if it would refuse them
   */
  public static String outlook(Flyway migrations) {
    MigrationInfoService known = migrations.info();
    for (MigrationInfo applied : known.applied()) {
      if (applied.getState() == MigrationState.FUTURE_SUCCESS) {
        throw new FlywayException(LATER_RELEASE);
      }
      if (applied.getState().isFailed() || !applied.isChecksumMatching()) {
        throw new FlywayException(
            "Its record of migration "
                + applied.getVersion()
                + " does not match this release's; restore it from a backup");
      }
    }
    if (known.applied().length == 0) {
      if (!known.getInfoResult().allSchemasEmpty && !hasHistory(migrations.getConfiguration())) {
        throw new FlywayException(
            "It holds another program's tables; give Storekey a database of its own");
      }
      return "the first start will make its tables";
    }
    return known.pending().length == 0
        ? "its tables are up to date"
        : "the next start will migrate its tables";
  }

  /** A first start that was cut short can leave an empty one. */
  private static boolean hasHistory(Configuration migrations) {
    try (Connection connection = migrations.getDataSource().getConnection()) {
      return Queries.hasTable(connection, migrations.getTable());
    } catch (SQLException e) {
      throw new FlywayException(e);
    }
  }

  /**
   * Configures the migration of a tenant's own tables. The schema may already hold tables that the
   * operator added.
   */
  public static FluentConfiguration forTenant(DataSource database, String... locations) {
    return strict(database, locations)
        .table("tenant_migrations")
        .baselineOnMigrate(true)
        .baselineVersion("0");
  }

  private static FluentConfiguration strict(DataSource database, String... locations) {
    return Flyway.configure()
        .dataSource(database)
        .locations(locations)
        .failOnMissingLocations(true)
        .ignoreMigrationPatterns(new String[0]);
  }
}
