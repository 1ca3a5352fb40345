package dev.storekey.bootstrap.wiring;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs background tasks. No request waits for them, and losing one only leaves some data slightly
 * out of date.
 */
public final class Background implements Executor, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Background.class);
  private static final int MAX_WAITING = 20_000;

  /** A task that runs more often than this logs only the first of a series of failures. */
  private static final Duration OFTEN = Duration.ofSeconds(5);

  private final ExecutorService tasks =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(MAX_WAITING),
          Background::thread,
          new ThreadPoolExecutor.DiscardPolicy());

  /** One executor for each periodic task, so that a slow task never delays another. */
  private final List<ScheduledExecutorService> timers = new CopyOnWriteArrayList<>();

  private final List<Runnable> tasksAtClose = new CopyOnWriteArrayList<>();

  @Override
  public void execute(Runnable task) {
    tasks.execute(() -> attempt("A background write", task, /* quietly= */ false));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It never fails: attempt() catches.
  public void every(Duration period, String what, Runnable task) {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Background::thread);
    AtomicBoolean failing = new AtomicBoolean();
    timer.scheduleWithFixedDelay(
        () -> failing.set(!attempt(what, task, failing.get() && period.compareTo(OFTEN) < 0)),
        period.toMillis(),
        period.toMillis(),
        TimeUnit.MILLISECONDS);
    timers.add(timer);
  }

  public void everyAndAtClose(Duration period, String what, Runnable task) {
    every(period, what, task);
    tasksAtClose.add(() -> attempt(what, task, /* quietly= */ false));
  }

  /**
   * Stops the periodic tasks, runs the final ones, and gives queued tasks a few seconds to finish.
   */
  @Override
  public void close() {
    timers.forEach(ExecutorService::shutdown);
    tasksAtClose.forEach(Runnable::run);
    tasks.shutdown();
    try {
      if (!tasks.awaitTermination(3, TimeUnit.SECONDS)) {
        tasks.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** False if it failed. */
  private static boolean attempt(String what, Runnable task, boolean quietly) {
    try {
      task.run();
      return true;
    } catch (RuntimeException e) {
      if (!quietly) {
        LOG.warn("{} failed: {}", what, e.getMessage());
      }
      return false;
    }
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "storekey-background");
    thread.setDaemon(true);
    return thread;
  }
}
