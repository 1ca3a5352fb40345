package dev.storekey.bootstrap;

import dev.storekey.bootstrap.wiring.Background;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives each job that is due a thread, so that a slow one does not hold up the others. */
final class Dispatcher<J> implements AutoCloseable {
  static final Duration ROUND_EVERY = Duration.ofMillis(500);

  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

  private final String what;
  private final Supplier<List<J>> due;
  private final Consumer<J> work;
  private final Semaphore free;
  private final ExecutorService threads = Executors.newCachedThreadPool(Background::thread);
  private final Set<J> busy = ConcurrentHashMap.newKeySet();

  /** {@code what} is for the log, as in "Sending mail". */
  Dispatcher(String what, int atOnce, Supplier<List<J>> due, Consumer<J> work) {
    this.what = what;
    this.free = new Semaphore(atOnce);
    this.due = due;
    this.work = work;
  }

  /** Starts each job that is due, waiting for a free thread if it has to. */
  void dispatch() {
    for (J job : due.get()) {
      if (!threads.isShutdown() && busy.add(job)) {
        free.acquireUninterruptibly();
        threads.execute(() -> serve(job));
      }
    }
  }

  /** A job that is cut short is repeated once its claim runs out. */
  @Override
  public void close() {
    threads.shutdown();
  }

  private void serve(J job) {
    try {
      work.accept(job);
    } catch (RuntimeException e) {
      LOG.warn("{} failed: {}", what, e.getMessage());
    } finally {
      busy.remove(job);
      free.release();
    }
  }
}
