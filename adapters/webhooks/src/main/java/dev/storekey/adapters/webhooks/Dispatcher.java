package dev.storekey.adapters.webhooks;

import dev.storekey.application.webhook.DeliverWebhooks;
import dev.storekey.domain.shared.AccountId;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives each account that is due a thread, so that a slow receiver for one does not hold up
 * another.
 */
public final class Dispatcher implements AutoCloseable {
  public static final Duration ROUND_EVERY = Duration.ofMillis(500);

  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final int THREADS = 32;
  private static final int ACCOUNTS_IN_A_ROUND = 500;

  private final ExecutorService threads = Executors.newCachedThreadPool(Dispatcher::thread);
  private final Semaphore free = new Semaphore(THREADS);
  private final Set<AccountId> busy = ConcurrentHashMap.newKeySet();
  private final DeliverWebhooks deliver;

  public Dispatcher(DeliverWebhooks deliver) {
    this.deliver = deliver;
  }

  /** Starts a turn for each account that is due, waiting for a free thread if it has to. */
  public void dispatch() {
    for (AccountId account : deliver.due(ACCOUNTS_IN_A_ROUND)) {
      if (!threads.isShutdown() && busy.add(account)) {
        free.acquireUninterruptibly();
        threads.execute(() -> serve(account));
      }
    }
  }

  /** A post that is cut short is repeated once its claim runs out. */
  @Override
  public void close() {
    threads.shutdown();
  }

  private void serve(AccountId account) {
    try {
      deliver.takeTurn(account);
    } catch (RuntimeException e) {
      LOG.warn("Posting webhooks failed: {}", e.getMessage());
    } finally {
      busy.remove(account);
      free.release();
    }
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "storekey-webhooks");
    thread.setDaemon(true);
    return thread;
  }
}
