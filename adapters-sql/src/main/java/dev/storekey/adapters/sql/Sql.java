package dev.storekey.adapters.sql;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.Store;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.context.annotation.Requires;
import io.micronaut.transaction.TransactionOperations;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Runs reads and writes, and turns the database's failures into one refusal. */
@Singleton
@Requires(beans = Database.class)
final class Sql {
  private final Database database;
  private final TransactionOperations<Connection> transactions;

  Sql(Database database, TransactionOperations<Connection> transactions) {
    this.database = database;
    this.transactions = transactions;
  }

  <T> T read(Supplier<T> query) {
    try {
      return query.get();
    } catch (Refusal e) {
      throw e;
    } catch (RuntimeException e) {
      // Micronaut Data wraps the driver's exceptions in several types, which share no parent.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof SQLException failure) {
          throw Store.unavailable(failure);
        }
      }
      throw e;
    }
  }

  /** One transaction, which joins the one that is under way if there is one. */
  <T> T write(Supplier<T> change) {
    return read(
        () ->
            database.queueWrite(
                () -> requireNonNull(transactions.executeWrite(any -> change.get()))));
  }

  /** A conditional write of one row; false if the condition did not hold. */
  boolean changesARow(IntSupplier statement) {
    return write(statement::getAsInt) > 0;
  }

  /**
   * Repeats a delete of a bounded batch until it finds nothing, so that none holds locks for long.
   */
  void drain(IntSupplier batch) {
    boolean more;
    do {
      more = changesARow(batch);
    } while (more);
  }
}
