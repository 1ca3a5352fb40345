package dev.storekey.adapters.sql.schema;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.TenantSchema;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Finds what {@code DROP SCHEMA ... CASCADE} would drop or change outside a tenant's schema. */
public final class SchemaDependants {
  private static final int MOST_NAMED = 10;

  /**
   * The schema's own objects are those in it, their internal parts, and what hangs on them there,
   * such as a trigger. A trigger has no schema, so its table's is taken from its address. Whatever
   * else depends on one of them, in any way, is outside. A table's place in a publication is the
   * publication's.
   */
  private static final String OUTSIDE =
      """
      WITH RECURSIVE own (classid, objid) AS (
        SELECT 'pg_namespace'::regclass::oid, to_regnamespace(?)::oid
        UNION
        SELECT d.classid, d.objid
        FROM own JOIN pg_depend d ON d.refclassid = own.classid AND d.refobjid = own.objid
        WHERE d.classid::regclass::text NOT LIKE 'pg_publication%'
          AND (d.refclassid = 'pg_namespace'::regclass
            OR d.deptype = 'i' AND d.objsubid = 0
            OR coalesce(
                 (pg_identify_object(d.classid, d.objid, 0)).schema,
                 (pg_identify_object_as_address(d.classid, d.objid, 0)).object_names[1]
               ) IN (?, 'pg_toast'))
      )
      SELECT DISTINCT dependant.type || ' ' || dependant.identity
      FROM own JOIN pg_depend d ON d.refclassid = own.classid AND d.refobjid = own.objid,
        pg_identify_object(d.classid, d.objid, d.objsubid) dependant
      WHERE (d.classid, d.objid) NOT IN (SELECT * FROM own)
      ORDER BY 1
      """;

  private static final String TABLES =
      """
      SELECT 'ONLY ' || c.oid::regclass
      FROM pg_depend d JOIN pg_class c ON d.classid = 'pg_class'::regclass AND c.oid = d.objid
      WHERE d.refclassid = 'pg_namespace'::regclass AND d.refobjid = to_regnamespace(?)
        AND c.relkind IN ('r', 'p') AND has_table_privilege(c.oid, 'UPDATE')
      ORDER BY c.oid
      """;

  private SchemaDependants() {}

  /** Refuses with {@code schema_in_use}, naming them. */
  public static void requireNone(Connection connection, TenantSchema schema) throws SQLException {
    List<String> outside = Queries.column(connection, OUTSIDE, schema.value(), schema.value());
    if (!outside.isEmpty()) {
      throw Reason.SCHEMA_IN_USE.because(
          "The workspace's database schema cannot be dropped until the platform removes what depends on it from outside: "
              + String.join("; ", outside.subList(0, Math.min(MOST_NAMED, outside.size())))
              + (outside.size() > MOST_NAMED ? "; and more." : "."));
    }
  }

  /**
   * Waits for each transaction that is giving one of the schema's tables a dependant, and keeps new
   * ones out. Otherwise the drop would wait for it, after the search, and then take the dependant
   * along.
   */
  static void holdOffNew(Connection connection, TenantSchema schema) throws SQLException {
    List<String> tables = Queries.column(connection, TABLES, schema.value());
    if (!tables.isEmpty()) {
      try (Statement lock = connection.createStatement()) {
        lock.execute("LOCK TABLE " + String.join(", ", tables));
      }
    }
  }
}
