package dev.storekey.adapters.sql;

import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** Brings a database's schema up to date, and refuses one that a later release has migrated. */
final class Migrations {
  private Migrations() {}

  /**
   * @param dialect the few words in which the databases differ
   */
  static void apply(DataSource database, Map<String, String> dialect) {
    Flyway.configure()
        .dataSource(database)
        .placeholders(dialect)
        .failOnMissingLocations(true)
        .ignoreMigrationPatterns(new String[0])
        .load()
        .migrate();
  }
}
