package dev.storekey.adapters.shopify;

import dev.storekey.application.port.publishing.PublishQueue;
import dev.storekey.application.publishing.PublishSettings;
import dev.storekey.domain.shared.ShopId;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs {@link PublishSettings} in the background, with at most one attempt at a time for each shop,
 * and exponential back-off between retries.
 */
public final class Publisher implements PublishQueue, AutoCloseable {
  /** How often to call {@link #queueAllLinkedShops()}. */
  public static final Duration QUEUE_ALL_EVERY = Duration.ofMinutes(10);

  private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);
  private static final int THREADS = 4;
  private static final int MAX_DOUBLINGS = 6;

  private final PublishSettings publish;
  private final Duration firstPause;
  private final ScheduledThreadPoolExecutor threads =
      new ScheduledThreadPoolExecutor(THREADS, new ThreadPoolExecutor.DiscardPolicy());

  /**
   * The shops being published. The value is true if the shop has changed since its current attempt
   * began, and so must be published again.
   */
  private final Map<ShopId, Boolean> active = new HashMap<>();

  public Publisher(PublishSettings publish, Duration firstPause) {
    this.publish = publish;
    this.firstPause = firstPause;
  }

  @Override
  public synchronized void add(ShopId shop) {
    if (active.put(shop, true) == null) {
      schedule(shop, 1, Duration.ZERO);
    }
  }

  /** Queues every linked shop, to finish what a restart, another node or a failure left undone. */
  public void queueAllLinkedShops() {
    publish.linkedShops().forEach(this::add);
  }

  /** Waits briefly for running attempts, since one may hold a shop's only valid refresh token. */
  @Override
  public void close() {
    threads.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    threads.getQueue().clear();
    threads.shutdown();
    try {
      threads.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void attempt(ShopId shop, int tries) {
    begin(shop);
    boolean settled = false;
    try {
      PublishSettings.Outcome outcome = publish.attempt(shop, tries);
      settled = outcome != PublishSettings.Outcome.TRY_AGAIN;
      if (outcome == PublishSettings.Outcome.FAILED) {
        LOG.warn("Could not publish {}", publish.failureOf(shop));
      }
    } catch (RuntimeException e) {
      LOG.warn("Publishing the shop {} failed: {}", shop.value(), e.toString());
    }
    if (settled) {
      finish(shop);
    } else {
      schedule(shop, tries + 1, firstPause.multipliedBy(1L << Math.min(tries - 1, MAX_DOUBLINGS)));
    }
  }

  private synchronized void begin(ShopId shop) {
    active.put(shop, false);
  }

  private synchronized void finish(ShopId shop) {
    if (Boolean.TRUE.equals(active.remove(shop))) {
      add(shop);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It never fails: attempt() catches.
  private void schedule(ShopId shop, int tries, Duration pause) {
    threads.schedule(() -> attempt(shop, tries), pause.toMillis(), TimeUnit.MILLISECONDS);
  }
}
