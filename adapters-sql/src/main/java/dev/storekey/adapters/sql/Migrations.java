package dev.storekey.adapters.sql;

import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Brings a database's tables up to date, and refuses those that a later release has migrated. */
final class Migrations {
  static final String SHARED = "db/migration";
  static final String TENANT = "db/tenant";

  private Migrations() {}

  /**
   * The tables that all tenants share.
   *
   * @param dialect the few words in which the databases differ
   */
  static void applyShared(DataSource database, Map<String, String> dialect, String... locations) {
    strict(database, locations).placeholders(dialect).load().migrate();
  }

  /** A tenant's own tables. An operator's may be there first, so the schema need not be empty. */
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
