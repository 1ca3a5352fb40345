package dev.storekey.adapters.web.http.load;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * The heap that large work may take: bodies, settings, lists, and the replies that are made of
 * them. An account may hold a quarter of it, a stranger an eighth, and all strangers half. Within
 * that, anybody may hold one piece of any size.
 */
public final class MemoryBudget {
  private static final Duration MAX_WAIT = Duration.ofSeconds(2);
  private static final int MAX_WAITING = 64;

  /** Room for the largest body, however small the heap is. */
  private static final long LEAST_SHARE = 4 << 20;

  private final long capacity;
  private final Map<Payer, Long> byPayer = new HashMap<>();
  private long held;
  private long heldByStrangers;
  private int waiting;

  public MemoryBudget(long capacity) {
    this.capacity = capacity;
  }

  /** False if it does not fit now. */
  public synchronized boolean tryTake(Payer payer, long bytes) {
    long own = byPayer.getOrDefault(payer, 0L);
    long share = Math.max(LEAST_SHARE, capacity / (payer.isStranger() ? 8 : 4));
    boolean fits =
        held == 0
            || (held + bytes <= capacity
                && (own == 0 || own + bytes <= share)
                && (!payer.isStranger() || heldByStrangers + bytes <= capacity / 2));
    if (fits) {
      held += bytes;
      heldByStrangers += payer.isStranger() ? bytes : 0;
      byPayer.put(payer, own + bytes);
    }
    return fits;
  }

  /** Waits a short while for room, and then refuses. */
  synchronized void take(Payer payer, long bytes) {
    long deadline = System.nanoTime() + MAX_WAIT.toNanos();
    waiting++;
    try {
      while (!tryTake(payer, bytes)) {
        long left = deadline - System.nanoTime();
        if (left <= 0 || waiting > MAX_WAITING) {
          throw exhausted();
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw exhausted();
    } finally {
      waiting--;
    }
  }

  public synchronized void giveBack(Payer payer, long bytes) {
    held -= bytes;
    heldByStrangers -= payer.isStranger() ? bytes : 0;
    byPayer.computeIfPresent(payer, (any, own) -> own == bytes ? null : own - bytes);
    notifyAll();
  }

  public static Refusal exhausted() {
    return Reason.RATE_LIMITED
        .because("Too many large requests are under way. Try again in a second.")
        .with("retry_after", 1L);
  }
}
