package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.config.WebSettings;
import io.micronaut.scheduling.TaskExecutors;
import io.netty.util.concurrent.FastThreadLocalThread;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Runs credential checks on the calling thread, unless that thread is an event loop and checks need
 * the network. They then run on the blocking executor.
 */
@Singleton
@Named(CheckExecutor.NAME)
public final class CheckExecutor extends AbstractExecutorService {
  public static final String NAME = "checks";

  private final boolean local;
  private final ExecutorService blocking;

  CheckExecutor(WebSettings settings, @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
    this.local = settings.checksAreLocal();
    this.blocking = blocking;
  }

  @Override
  public void execute(Runnable check) {
    if (!local && Thread.currentThread() instanceof FastThreadLocalThread) {
      blocking.execute(check);
    } else {
      check.run();
    }
  }

  /** Does nothing: this executor has no threads, and shares the blocking executor's lifecycle. */
  @Override
  public void shutdown() {}

  @Override
  public List<Runnable> shutdownNow() {
    return List.of();
  }

  @Override
  public boolean isShutdown() {
    return blocking.isShutdown();
  }

  @Override
  public boolean isTerminated() {
    return blocking.isTerminated();
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return blocking.awaitTermination(timeout, unit);
  }
}
