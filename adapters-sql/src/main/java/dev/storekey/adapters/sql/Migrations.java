package dev.storekey.adapters.sql;

import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Migrates a database's tables, and refuses a database that a later release has migrated. */
final class Migrations {
  static final String SHARED = "db/migration";
  static final String TENANT = "db/tenant";

  private Migrations() {}

  /**
   * Migrates the tables that all tenants share.
   *
   * @param dialect the placeholders for SQL that differs between the databases
   */
  static void applyShared(DataSource database, Map<String, String> dialect, String... locations) {
    strict(database, locations).placeholders(dialect).load().migrate();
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
