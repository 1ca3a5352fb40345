package dev.storekey.adapters.sql.jdbc;

import dev.storekey.application.port.store.Store;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;
import javax.sql.DataSource;

/**
 * A SQL database that is open and migrated. Registering a {@code Database} bean enables the {@link
 * Store} bean.
 */
public interface Database extends AutoCloseable {

  DataSource dataSource();

  /** Whether each tenant's tables have their own schema. If not, rows are kept apart by key. */
  boolean hasTenantSchemas();

  /** Something done on a connection. */
  interface Work<T> {
    T on(Connection connection) throws SQLException;
  }

  /** Runs work in a transaction, which the repositories join, and commits it unless it throws. */
  interface Transactions {
    <T> T run(Work<T> work);
  }

  /**
   * Makes a change atomically and returns once it is durable. If a write is already under way, the
   * change becomes part of that write.
   */
  <T> T write(Supplier<T> change, Transactions transactions);

  /** Makes an account's write when its turn comes, or refuses it if there is no room for it. */
  <T> T admit(AccountId account, Urgency urgency, Supplier<T> write);

  /** Runs a query, in a transaction if the database needs one to trust its answer. */
  default <T> T read(Supplier<T> query, Transactions transactions) {
    return query.get();
  }

  /** Whether a connection could come to lead to a read-only copy, whose rows may be out of date. */
  default boolean mayHaveReplicas() {
    return false;
  }

  /** Whether it is a file, whose reads wait neither for the network nor for a write. */
  default boolean isLocal() {
    return false;
  }

  /** The connections that only batches of facts use, if the database keeps any apart. */
  default DataSource dataSourceForChecks() {
    return dataSource();
  }

  /** How many connections may read batches of facts at once; none unless it is PostgreSQL. */
  default int connectionsForChecks() {
    return 0;
  }

  /** Is told of each failure, so that it can drop connections that are no longer of use. */
  default void noteFailure(SQLException failure) {}

  @Override
  void close();
}
