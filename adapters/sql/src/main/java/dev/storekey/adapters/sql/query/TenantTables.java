package dev.storekey.adapters.sql.query;

import dev.storekey.adapters.sql.schema.SchemaDependants;
import dev.storekey.adapters.sql.schema.TenantSchemas;
import dev.storekey.domain.shared.TenantSchema;
import java.util.List;
import java.util.function.Supplier;

/**
 * Where a tenant's own tables are.
 *
 * @param inSchemas whether each tenant has a schema; otherwise all share the same tables
 */
public record TenantTables(Sql sql, boolean inSchemas) {

  /** Creates a tenant's schema, if the database has tenant schemas; false if the name is taken. */
  public boolean createSchema(TenantSchema schema) {
    return !inSchemas || sql.onConnection(connection -> TenantSchemas.create(connection, schema));
  }

  /** Replaces a tenant's schema with a new clone; false on a database that has no such schemas. */
  public boolean recreateSchema(TenantSchema schema) {
    return inSchemas && sql.onConnection(connection -> TenantSchemas.recreate(connection, schema));
  }

  /** Drops a tenant's schema; false on a database that has no such schemas. */
  public boolean dropSchema(TenantSchema schema) {
    return inSchemas
        && sql.onConnection(
            connection -> {
              TenantSchemas.drop(connection, schema);
              return true;
            });
  }

  /** Refuses if {@link #dropSchema} would now. */
  public void requireDroppable(TenantSchema schema) {
    if (inSchemas) {
      sql.onConnection(
          connection -> {
            SchemaDependants.requireNone(connection, schema);
            return true;
          });
    }
  }

  /** The names of the tables that the operator has added to tenants' schemas. */
  public List<String> foreignTables() {
    return inSchemas ? sql.onConnection(TenantSchemas::foreignTables) : List.of();
  }

  /** Reads or writes a tenant's own tables. */
  public <T> T inSchema(TenantSchema schema, Supplier<T> work) {
    return inSchemas
        ? sql.onConnection(connection -> TenantSchemas.within(connection, schema, work))
        : sql.read(work);
  }
}
