package dev.storekey.application.tenant;

import dev.storekey.application.concurrent.RecentlyUsed;
import dev.storekey.application.concurrent.StripedLocks;
import dev.storekey.application.port.common.Counters;
import dev.storekey.domain.account.Quota;
import dev.storekey.domain.shared.AccountId;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Keeps an account within a quota of things that lapse by themselves, such as tokens. A stored
 * count rises as new ones are made. Only when that reaches the limit are the live ones counted
 * again.
 */
public final class LiveCounts {
  /**
   * After a recount, the next waits this many times as long as it took, so that an account at its
   * limit costs little.
   */
  private static final int REST = 9;

  /**
   * A node takes this fraction of a quota at a time, so that most new things cost the store nothing
   * more.
   */
  private static final int BATCHES = 500;

  private final Counters counters;
  private final InstantSource clock;
  private final StripedLocks locks = new StripedLocks();
  private final RecentlyUsed<List<Object>, AtomicLong> taken = new RecentlyUsed<>(5000);
  private final RecentlyUsed<List<Object>, Instant> restsUntil = new RecentlyUsed<>(1000);

  public LiveCounts(Counters counters, InstantSource clock) {
    this.counters = counters;
    this.clock = clock;
  }

  /** Takes the room for one more, or refuses. {@code live} lists those that the account has. */
  public void takeOne(AccountId account, Quota quota, Supplier<Stream<?>> live) {
    List<Object> key = List.of(account, quota);
    if (taken.get(key).filter(left -> left.decrementAndGet() >= 0).isEmpty()) {
      locks.withLock(
          account,
          () -> {
            long count = roomyCount(account, quota).orElseGet(() -> recount(account, quota, live));
            quota.require(account, count + 1);
            long limit = quota.limitOf(account);
            long batch = Math.min(Math.max(limit / BATCHES, 1), limit - count);
            counters.add(account, quota.code(), batch);
            taken.put(key, new AtomicLong(batch - 1));
            return batch;
          });
    }
  }

  private Optional<Long> roomyCount(AccountId account, Quota quota) {
    return counters.get(account, quota.code()).filter(count -> count < quota.limitOf(account));
  }

  private long recount(AccountId account, Quota quota, Supplier<Stream<?>> live) {
    long limit = quota.limitOf(account);
    List<Object> key = List.of(account, quota);
    Instant began = clock.instant();
    if (restsUntil.get(key).filter(began::isBefore).isPresent()) {
      return limit;
    }
    long count = live.get().limit(limit).count();
    counters.set(new Counters.Counter(account, quota.code(), count));
    Instant ended = clock.instant();
    if (count > limit / 2) {
      restsUntil.put(key, ended.plus(Duration.between(began, ended).multipliedBy(REST)));
    }
    return count;
  }
}
