package dev.storekey.adapters.sql.postgres;

import dev.storekey.adapters.sql.jdbc.OneTransaction;
import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.legacy.ReadKeyUses;
import dev.storekey.adapters.sql.schema.Migrations;
import dev.storekey.domain.legacy.ReadKeyUse;
import dev.storekey.domain.shared.Secret;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;

/**
 * What can be learnt of a PostgreSQL database without changing it.
 *
 * @param summary the server, and what the next start would do to its tables
 * @param missingRights what its user must still be granted
 */
public record PostgresInspection(String summary, List<String> missingRights) {
  /** Storekey makes a schema for each tenant, and alters its own tables when it migrates. */
  private static final String MISSING_RIGHTS =
      """
      SELECT format('CREATE on the database %I', current_database())
      WHERE NOT has_database_privilege(current_database(), 'CREATE')
      UNION ALL
      SELECT format('USAGE and CREATE on the schema %I', coalesce(current_schema(), 'public'))
      WHERE NOT coalesce(has_schema_privilege(current_schema(), 'CREATE'), false)
      UNION ALL
      SELECT DISTINCT format('membership of the role %s, which owns Storekey''s tables', c.relowner::regrole)
      FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
      WHERE (n.nspname, c.relname) IN ((current_schema(), 'flyway_schema_history'), ('storekey_template', 'tenant_migrations'))
        AND NOT pg_has_role(c.relowner, 'USAGE')
      """;

  /** No message repeats the address, which may hold a password. */
  public static PostgresInspection of(Secret address) throws SQLException {
    PostgresConnections database =
        PostgresConnections.forRequests(address, /* statementSeconds= */ 10);
    List<String> missing = missingRights(database);
    return OneTransaction.run(
        database,
        (connection, lent) -> {
          Queries.column(connection, "SET TRANSACTION READ ONLY");
          String server =
              Queries.column(
                          connection,
                          "SELECT format('PostgreSQL %s, database %s, user %s', split_part(version(), ' ', 2), current_database(), current_user)")
                      .get(0)
                  + (database.arePooled() ? ", through a pooler" : "");
          return new PostgresInspection(
              missing.isEmpty()
                  ? server + "; " + Migrations.outlook(Migrations.onPostgres(lent))
                  : server,
              missing);
        });
  }

  public static List<ReadKeyUse> readKeyUses(Secret address) throws SQLException {
    return OneTransaction.run(
        PostgresConnections.forRequests(address, /* statementSeconds= */ 60),
        (connection, lent) -> ReadKeyUses.in(connection));
  }

  static List<String> missingRights(DataSource database) throws SQLException {
    try (Connection connection = database.getConnection()) {
      return Queries.column(connection, MISSING_RIGHTS);
    }
  }
}
