package dev.storekey.adapters.sql.query;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.context.annotation.Requires;
import io.micronaut.transaction.TransactionOperations;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs reads and writes, and turns the database's failures into one refusal. */
@Singleton
@Requires(beans = Database.class)
public final class Sql {
  private final Database database;
  private final TransactionOperations<Connection> transactions;

  /** The connection of {@link #sharingAConnection}, while this thread is in that. */
  private final ThreadLocal<@Nullable Connection> reading = new ThreadLocal<>();

  public Sql(Database database, TransactionOperations<Connection> transactions) {
    this.database = database;
    this.transactions = transactions;
  }

  public <T> T read(Supplier<T> query) {
    return translatingFailures(() -> database.read(query, this::transact));
  }

  private <T> T translatingFailures(Supplier<T> query) {
    try {
      return query.get();
    } catch (Refusal e) {
      throw e;
    } catch (RuntimeException e) {
      throw unavailable(Queries.failureIn(e).orElseThrow(() -> e));
    }
  }

  public <R> Optional<R> read(PointRead<R> read, String... key) {
    return onAnyConnection(
        connection ->
            database.mayHaveReplicas()
                ? read.onPrimary(connection, key)
                : read.on(connection, key));
  }

  public <T> T readOn(Database.Work<T> query) {
    return read(() -> onAnyConnection(query));
  }

  /**
   * Uses the connection of the read or transaction that is under way, and otherwise borrows one.
   */
  public <T> T onAnyConnection(Database.Work<T> query) {
    return orUnavailable(
        () -> {
          Connection shared = reading.get();
          if (shared != null || transactions.hasConnection()) {
            return query.on(shared != null ? shared : transactions.getConnection());
          }
          try (Connection own = database.dataSource().getConnection()) {
            return query.on(own);
          }
        });
  }

  public <T> T onAConnectionForChecks(Database.Work<T> query) {
    return orUnavailable(
        () -> {
          try (Connection own = database.dataSourceForChecks().getConnection()) {
            return query.on(own);
          }
        });
  }

  /** The first column of the query's first row, on any connection. */
  public Optional<String> text(String query, String... parameters) {
    return onAnyConnection(
        connection -> Optional.ofNullable(Queries.text(connection, query, parameters)));
  }

  /** A query for the rows of one owner that follow a position in a list ordered by time and id. */
  public interface PageQuery<R> {
    List<R> rows(String owner, long afterTime, String afterId, int count);
  }

  /** Fetches the rows for one page, and one more to show whether another page follows. */
  public <R> Stream<R> read(PageQuery<R> query, String owner, PageRequest page) {
    Position after = page.after();
    return read(() -> query.rows(owner, after.rank(), after.key(), page.fetchSize())).stream();
  }

  /** Runs the work on one connection, which this thread's reads share meanwhile. */
  public <T> T sharingAConnection(Database.Work<T> work) {
    return orUnavailable(
        () -> {
          try (Connection connection = database.dataSource().getConnection()) {
            reading.set(connection);
            return work.on(connection);
          } finally {
            reading.set(null);
          }
        });
  }

  /** One transaction, which joins the one that is under way if there is one. */
  public <T> T write(Supplier<T> change) {
    return translatingFailures(() -> database.write(change, this::transact));
  }

  private <T> T transact(Database.Work<T> work) {
    return requireNonNull(
        transactions.executeWrite(
            status ->
                orUnavailable(
                    () -> {
                      T result = work.on(status.getConnection());
                      // Micronaut would roll back silently, and the caller would assume
                      // that it had committed.
                      if (status.isRollbackOnly()) {
                        throw new SQLException("Another part of the transaction failed");
                      }
                      return result;
                    })));
  }

  public TenantTables tenantTables() {
    return new TenantTables(this, database.hasTenantSchemas());
  }

  public <T> T onConnection(Database.Work<T> work) {
    return write(() -> orUnavailable(() -> work.on(transactions.getConnection())));
  }

  private interface JdbcCall<T> {
    T call() throws SQLException;
  }

  private <T> T orUnavailable(JdbcCall<T> jdbc) {
    try {
      return jdbc.call();
    } catch (SQLException e) {
      throw unavailable(e);
    }
  }

  private Refusal unavailable(SQLException failure) {
    database.noteFailure(failure);
    return Store.unavailable(failure);
  }

  /** A conditional write of one row; false if the condition did not hold. */
  public boolean changesARow(IntSupplier statement) {
    return write(statement::getAsInt) > 0;
  }

  /**
   * Repeats a delete of a bounded batch until it finds nothing, so that no statement holds locks
   * for long.
   */
  public void drain(IntSupplier batch) {
    boolean more;
    do {
      more = changesARow(batch);
    } while (more);
  }
}
