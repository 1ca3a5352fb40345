package dev.storekey.adapters.sql;

import java.sql.SQLException;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Migrates a database's tables, and refuses a database that a later release has migrated. */
final class Migrations {
  static final String SHARED = "db/migration";
  static final String TENANT = "db/tenant";

  private Migrations() {}

  /** The migrations of the tables that all tenants share. Placeholders fill in the dialect. */
  static Flyway onPostgres(DataSource database) {
    return strict(database, SHARED, "db/postgres")
        .placeholders(Map.of("bytewise", "COLLATE \"C\"", "clustered", ""))
        .load();
  }

  static Flyway onSqlite(DataSource database) {
    return strict(database, SHARED)
        .placeholders(Map.of("bytewise", "COLLATE BINARY", "clustered", "WITHOUT ROWID"))
        .load();
  }

  /**
   * Says what the next start would do to the tables, and changes nothing.
   *
   * @throws SQLException if it would refuse them
   */
  static String outlook(Flyway migrations) throws SQLException {
    MigrationInfoService known = migrations.info();
    if (Stream.of(known.all()).anyMatch(each -> each.getState() == MigrationState.FUTURE_SUCCESS)) {
      throw new SQLException("A later release has migrated it");
    }
    if (known.applied().length == 0) {
      return "the first start will make its tables";
    }
    return known.pending().length == 0
        ? "its tables are up to date"
        : "the next start will migrate its tables";
  }

  /**
   * Configures the migration of a tenant's own tables. The schema may already hold tables that the
   * operator added.
   */
  static FluentConfiguration forTenant(DataSource database, String... locations) {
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
