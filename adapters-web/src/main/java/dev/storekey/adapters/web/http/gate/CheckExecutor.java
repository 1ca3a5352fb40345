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

/** Where credentials are checked: in place, unless an event loop would wait for the network. */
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

  /** It has no threads of its own, so its life is that of the blocking executor. */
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
