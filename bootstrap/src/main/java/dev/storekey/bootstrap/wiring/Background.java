package dev.storekey.bootstrap.wiring;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs periodic tasks. No request waits for them, and one that fails is tried again in its next
 * turn.
 */
public final class Background implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Background.class);

  /** A task that runs more often than this logs only the first of a series of failures. */
  private static final Duration OFTEN = Duration.ofSeconds(5);

  /** One executor for each task, so that a slow task never delays another. */
  private final List<ScheduledExecutorService> timers = new CopyOnWriteArrayList<>();

  private final List<Runnable> tasksAtClose = new CopyOnWriteArrayList<>();

  public void every(Duration period, String what, Runnable task) {
    schedule(period, period, what, task);
  }

  public void nowAndEvery(Duration period, String what, Runnable task) {
    schedule(Duration.ZERO, period, what, task);
  }

  public void everyAndAtClose(Duration period, String what, Runnable task) {
    every(period, what, task);
    tasksAtClose.add(() -> attempt(what, task, /* quietly= */ false));
  }

  /** Stops the periodic tasks, and runs the final ones. */
  @Override
  public void close() {
    timers.forEach(ExecutorService::shutdown);
    tasksAtClose.forEach(Runnable::run);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It never fails: attempt() catches.
  private void schedule(Duration first, Duration period, String what, Runnable task) {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Background::thread);
    AtomicBoolean failing = new AtomicBoolean();
    timer.scheduleWithFixedDelay(
        () -> failing.set(!attempt(what, task, failing.get() && period.compareTo(OFTEN) < 0)),
        first.toMillis(),
        period.toMillis(),
        TimeUnit.MILLISECONDS);
    timers.add(timer);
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

  public static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "storekey-background");
    thread.setDaemon(true);
    return thread;
  }
}
