package dev.storekey.client.micronaut;

import io.micronaut.context.BeanProvider;
import io.micronaut.context.annotation.Primary;
import io.micronaut.context.annotation.Requires;
import io.micronaut.data.connection.ConnectionOperations;
import io.micronaut.data.connection.ConnectionStatus;
import io.micronaut.data.connection.ConnectionSynchronization;
import io.micronaut.data.exceptions.DataAccessException;
import io.micronaut.data.jdbc.operations.JdbcSchemaHandler;
import io.micronaut.data.model.query.builder.sql.Dialect;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.stream.Stream;

/**
 * Selects a schema for one transaction, and fails if it is missing. Micronaut Data's own handler
 * sets it for the session, where the connection's next user would find it, and PostgreSQL takes any
 * name without complaint.
 */
@Singleton
@Primary
@Requires(classes = JdbcSchemaHandler.class)
@Requires(property = CallerSchema.MODE, pattern = CallerSchema.BY_SCHEMA)
final class TransactionSchemas implements JdbcSchemaHandler {
  /**
   * {@code SET LOCAL search_path}, with the name as a parameter, and only if the schema can be
   * used.
   */
  private static final String SELECT =
      "SELECT set_config('search_path', quote_ident(nspname), true) FROM pg_catalog.pg_namespace WHERE nspname = ? AND has_schema_privilege(oid, 'USAGE')";

  private final BeanProvider<ConnectionOperations<Connection>> dataSources;

  TransactionSchemas(BeanProvider<ConnectionOperations<Connection>> dataSources) {
    this.dataSources = dataSources;
  }

  @Override
  public void createSchema(Connection connection, Dialect dialect, String name) {
    throw new DataAccessException(
        "Storekey makes each tenant's schema. Add your tables to its template instead.");
  }

  @Override
  public void useSchema(Connection connection, Dialect dialect, String name) {
    if (dialect != Dialect.POSTGRES) {
      throw new DataAccessException(
          "Tenants' schemas need PostgreSQL. Set the data source's dialect to POSTGRES.");
    }
    select(connection, name, /* mayBegin= */ true);
  }

  /**
   * A stream outlives its call, so it gets no transaction of its own. One that lasted as long as
   * the connection would take in the writes that follow, and lose them if a later statement failed.
   */
  void useForAStream(Connection connection, String name) {
    select(connection, name, /* mayBegin= */ false);
  }

  private void select(Connection connection, String name, boolean mayBegin) {
    try {
      if (connection.getAutoCommit()) {
        if (!mayBegin) {
          throw needsTransaction();
        }
        beginUntilTheCallEnds(connection);
      }
      try (PreparedStatement select = connection.prepareStatement(SELECT)) {
        select.setString(1, name);
        try (ResultSet found = select.executeQuery()) {
          if (!found.next()) {
            throw new DataAccessException(
                "The schema " + name + " is missing, or this database user may not use it.");
          }
        }
      }
    } catch (SQLException e) {
      throw new DataAccessException(
          "The schema " + name + " could not be selected: " + e.getMessage(), e);
    }
  }

  /**
   * A repository that is called outside a transaction gets one. If a statement fails, PostgreSQL
   * turns the commit into a rollback.
   */
  private void beginUntilTheCallEnds(Connection connection) throws SQLException {
    ConnectionStatus<Connection> call =
        openConnections()
            .filter(status -> status.getConnection().equals(connection))
            .findFirst()
            .orElseThrow(TransactionSchemas::needsTransaction);
    connection.setAutoCommit(false);
    call.registerSynchronization(
        new ConnectionSynchronization() {
          @Override
          public void executionComplete() {
            try {
              connection.setAutoCommit(true); // This commits.
            } catch (SQLException e) {
              throw new DataAccessException("The commit failed: " + e.getMessage(), e);
            }
          }
        });
  }

  /** The connections that the current call has open. */
  Stream<ConnectionStatus<Connection>> openConnections() {
    return dataSources.stream().flatMap(source -> source.findConnectionStatus().stream());
  }

  private static DataAccessException needsTransaction() {
    return new DataAccessException(
        "This use of a tenant's schema needs a transaction. Add @Transactional.");
  }
}
