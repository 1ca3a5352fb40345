package dev.storekey.adapters.sql.schema;

import dev.storekey.adapters.sql.jdbc.OneTransaction;
import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.domain.shared.TenantSchema;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** A schema for each tenant on PostgreSQL, cloned from a template that operators may add to. */
public final class TenantSchemas {
  private static final String TEMPLATE = "storekey_template";

  /**
   * An advisory lock, which cloning takes shared and migrating takes exclusively, so that a
   * half-migrated template is never cloned.
   */
  private static final String LOCK = "hashtext('" + TEMPLATE + "')";

  /** A template with many seed rows needs longer than a request's usual statement. */
  private static final Duration CLONE_WAIT = Duration.ofSeconds(30);

  private TenantSchemas() {}

  /**
   * Migrates the template, and then each tenant that is behind it. Each has a transaction of its
   * own, since one for thousands of tenants would run out of locks. A failure stops start-up.
   */
  public static void migrate(DataSource database, String... locations) throws SQLException {
    String count = "(SELECT count(*) FROM " + TEMPLATE + ".tenant_migrations WHERE type = 'SQL')";
    List<String> behind =
        migrateOne(
            database,
            TEMPLATE,
            locations,
            "SELECT name FROM tenant_schemas WHERE migrations < " + count + " ORDER BY name");
    for (String schema : behind) {
      migrateOne(
          database,
          schema,
          locations,
          "UPDATE tenant_schemas SET migrations = " + count + " WHERE name = ?",
          schema);
    }
  }

  /**
   * Clones the template in the caller's transaction; false, with nothing created, if the database
   * already has a schema of that name.
   */
  public static boolean create(Connection connection, TenantSchema schema) throws SQLException {
    if (!Queries.column(
            connection, "SELECT nspname FROM pg_namespace WHERE nspname = ?", schema.value())
        .isEmpty()) {
      return false;
    }
    allowLongStatements(connection);
    Queries.column(connection, "SELECT pg_advisory_xact_lock_shared(" + LOCK + ")");
    Queries.column(connection, "SELECT clone_template(?)", schema.value());
    return true;
  }

  /**
   * Runs the work with only the tenant's schema on the search path. The path is set for this
   * transaction alone, since a plain SET would stay on the pooled connection. A missing schema is
   * an error here, because PostgreSQL would silently ignore it.
   */
  public static <T> T within(Connection connection, TenantSchema schema, Supplier<T> work)
      throws SQLException {
    if (Queries.column(
            connection,
            "SELECT set_config('search_path', quote_ident(nspname), true) FROM pg_namespace WHERE nspname = ?",
            schema.value())
        .isEmpty()) {
      throw new SQLException("The schema " + schema.value() + " is missing");
    }
    T result = work.get();
    Queries.column(connection, "SET LOCAL search_path TO DEFAULT");
    return result;
  }

  public static boolean recreate(Connection connection, TenantSchema schema) throws SQLException {
    drop(connection, schema);
    return create(connection, schema);
  }

  /** Refuses if something outside the schema would go with it. */
  public static void drop(Connection connection, TenantSchema schema) throws SQLException {
    allowLongStatements(connection);
    // Lock the account's row first, so that a concurrent reset waits for this one.
    Queries.column(
        connection,
        "SELECT 1 FROM accounts WHERE tenant_schema = ? FOR NO KEY UPDATE",
        schema.value());
    SchemaDependants.holdOffNew(connection, schema);
    SchemaDependants.requireNone(connection, schema);
    Queries.column(connection, "DELETE FROM tenant_schemas WHERE name = ?", schema.value());
    Queries.column(connection, "DROP SCHEMA IF EXISTS " + schema.value() + " CASCADE");
  }

  public static List<String> foreignTables(Connection connection) throws SQLException {
    allowLongStatements(connection);
    return Queries.column(
        connection,
        """
        SELECT DISTINCT c.relname FROM pg_class c
        JOIN pg_namespace n ON n.oid = c.relnamespace JOIN tenant_schemas t ON t.name = n.nspname
        WHERE c.relkind IN ('r', 'p') AND c.relname NOT IN ('settings_versions', 'tenant_migrations')
        ORDER BY 1
        """);
  }

  /**
   * Neither timeout needs restoring: the pool resets the network timeout when the connection is
   * returned, and the statement timeout ends with the transaction.
   */
  private static void allowLongStatements(Connection connection) throws SQLException {
    connection.setNetworkTimeout(Runnable::run, (int) CLONE_WAIT.plusSeconds(1).toMillis());
    Queries.column(
        connection,
        "SELECT set_config('statement_timeout', ?, true)",
        String.valueOf(CLONE_WAIT.toMillis()));
  }

  /** Migrates a schema, and then gives the result of a statement in the same transaction. */
  private static List<String> migrateOne(
      DataSource database, String schema, String[] locations, String then, String... parameters)
      throws SQLException {
    return OneTransaction.run(
        database,
        (connection, lent) -> {
          Queries.column(connection, "SELECT pg_advisory_xact_lock(" + LOCK + ")");
          Flyway migrations =
              Migrations.forTenant(lent, locations).schemas(schema).createSchemas(false).load();
          // No node of an earlier release starts once the template is migrated, so one look is
          // enough.
          if (schema.equals(TEMPLATE)) {
            Migrations.applyUnlessInUse(connection, migrations);
          } else {
            Migrations.apply(migrations);
          }
          Queries.column(connection, "RESET search_path");
          return Queries.column(connection, then, parameters);
        });
  }
}
