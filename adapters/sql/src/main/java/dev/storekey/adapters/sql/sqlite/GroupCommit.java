package dev.storekey.adapters.sql.sqlite;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.Refusal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * SQLite's one writer. It makes all the changes that are waiting in one transaction, so that they
 * share one sync to disk. Each change has its own savepoint, so that a failure rolls back only that
 * change. No caller gets a result before the commit.
 */
final class GroupCommit implements AutoCloseable {
  private static final Duration WAIT = Duration.ofSeconds(10);
  private static final int MAX_GROUP = 64;

  private final BlockingQueue<Change<?>> waiting = new LinkedBlockingQueue<>();
  private final ThreadLocal<Boolean> writing = ThreadLocal.withInitial(() -> false);
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "storekey-sqlite-writer");
            thread.setDaemon(true);
            return thread;
          });

  private final DiskReserve reserve;

  GroupCommit(DiskReserve reserve) {
    this.reserve = reserve;
  }

  private static final class Change<T> {
    final Urgency urgency;
    final Supplier<T> work;
    final CompletableFuture<T> outcome = new CompletableFuture<>();

    Change(Urgency urgency, Supplier<T> work) {
      this.urgency = urgency;
      this.work = work;
    }

    /**
     * Makes the change, and returns an action that gives the caller its result. The action must run
     * after the commit, since even a refusal may depend on another change in the same transaction.
     */
    Runnable makeOn(Connection connection) throws SQLException {
      Savepoint before = connection.setSavepoint();
      try {
        T result = work.get();
        connection.releaseSavepoint(before);
        return () -> outcome.complete(result);
      } catch (RuntimeException e) {
        undo(connection, before, e);
        return () -> outcome.completeExceptionally(e);
      }
    }
  }

  /** SQLite ends the whole transaction by itself after some failures, such as a full disk. */
  private static void undo(Connection connection, Savepoint before, RuntimeException cause)
      throws SQLException {
    try {
      connection.rollback(before);
    } catch (SQLException e) {
      throw new SQLException(
          "The transaction was lost to " + requireNonNullElse(cause.getCause(), cause), e);
    }
  }

  <T> T write(Urgency urgency, Supplier<T> work, Database.Transactions transactions) {
    if (writing.get()) {
      return work.get();
    }
    Change<T> change = new Change<>(urgency, work);
    waiting.add(change);
    try {
      writer.execute(() -> commitWaiting(transactions));
      return change.outcome.get(WAIT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : Store.unavailable(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw abandoned(change, e);
    } catch (TimeoutException | RejectedExecutionException | CancellationException e) {
      throw abandoned(change, e);
    }
  }

  /** Lets the changes that are waiting finish. */
  @Override
  public void close() {
    writer.shutdown();
    try {
      writer.awaitTermination(WAIT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Refusal abandoned(Change<?> change, Exception why) {
    waiting.remove(change);
    return Store.unavailable(why);
  }

  private void commitWaiting(Database.Transactions transactions) {
    List<Change<?>> group = new ArrayList<>();
    // A write that finds the disk full loses its whole transaction, so then each has its own.
    boolean tight = reserve.isTight();
    if (waiting.drainTo(group, tight ? 1 : MAX_GROUP) == 0
        || (tight && !madeRoomFor(group.get(0)))) {
      return;
    }
    writing.set(true);
    try {
      transactions.run(connection -> makeAll(group, connection)).forEach(Runnable::run);
    } catch (RuntimeException e) {
      fail(group, e);
    } finally {
      group.forEach(
          change -> change.outcome.cancel(false)); // Nobody is left waiting after an Error.
    }
  }

  private boolean madeRoomFor(Change<?> change) {
    try {
      reserve.makeRoomFor(change.urgency);
      return true;
    } catch (Refusal e) {
      change.outcome.completeExceptionally(e);
      return false;
    }
  }

  /**
   * Reports a failure to the callers at once, since the rollback that follows can fail too and hide
   * the original cause.
   */
  private static List<Runnable> makeAll(List<Change<?>> group, Connection connection)
      throws SQLException {
    List<Runnable> replies = new ArrayList<>();
    try {
      for (Change<?> change : group) {
        replies.add(change.makeOn(connection));
      }
    } catch (SQLException e) {
      fail(group, e);
      throw e;
    }
    return replies;
  }

  private static void fail(List<Change<?>> group, Exception cause) {
    group.forEach(change -> change.outcome.completeExceptionally(Store.unavailable(cause)));
  }
}
