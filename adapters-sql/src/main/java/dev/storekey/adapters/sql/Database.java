package dev.storekey.adapters.sql;

import dev.storekey.application.port.Store;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** A SQL database that is open and migrated. Make one a bean, and a {@link Store} bean follows. */
public interface Database extends AutoCloseable {

  DataSource dataSource();

  /**
   * Whether each tenant's tables are in a schema of its own. If not, their rows are kept apart by
   * key.
   */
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
   * Makes a change atomically, or as part of the one that is under way, and returns once it is
   * durable.
   */
  <T> T write(Supplier<T> change, Transactions transactions);

  /** Runs reads on the connection, sharing among them whatever it costs to begin one. */
  default void holdingOneRead(Connection connection, Runnable reads) throws SQLException {
    reads.run();
  }

  @Override
  void close();
}
