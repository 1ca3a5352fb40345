package dev.storekey.adapters.sql.postgres;

import dev.storekey.application.port.store.Store;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Makes an account's writers wait for each other before they take a connection. They would wait for
 * its audit trail anyway, each holding a connection that other accounts need. Endings have a queue
 * of their own, so that they pass a flood.
 */
final class AccountWriters {
  private static final int MAX_WAITING = 128;
  private static final Duration MAX_WAIT = Duration.ofSeconds(5);

  private record Key(AccountId account, boolean endings) {}

  /** {@code users} hold the lock or wait for it. */
  private record Queue(ReentrantLock lock, int users) {}

  private final Map<Key, Queue> queues = new ConcurrentHashMap<>();

  <T> T inTurn(AccountId account, Urgency urgency, Supplier<T> write) {
    Key key = new Key(account, urgency == Urgency.ENDING);
    Queue queue =
        queues.compute(
            key,
            (any, known) ->
                known == null
                    ? new Queue(new ReentrantLock(/* fair= */ true), 1)
                    : new Queue(known.lock(), known.users() + 1));
    try {
      await(queue);
      try {
        return write.get();
      } finally {
        queue.lock().unlock();
      }
    } finally {
      queues.computeIfPresent(
          key,
          (any, known) -> known.users() == 1 ? null : new Queue(known.lock(), known.users() - 1));
    }
  }

  private static void await(Queue queue) {
    try {
      if (!queue
          .lock()
          .tryLock(queue.users() > MAX_WAITING ? 0 : MAX_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
        throw Reason.RATE_LIMITED
            .because("Too many changes to this workspace are waiting. Try again in a second.")
            .with("retry_after", 1L);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Store.unavailable(e);
    }
  }
}
