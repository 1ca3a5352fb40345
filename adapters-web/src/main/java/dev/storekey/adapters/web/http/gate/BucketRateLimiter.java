package dev.storekey.adapters.web.http.gate;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.EstimationProbe;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Per-minute rate limits for each caller. Counts are kept in memory, separately on each node. */
@Singleton
final class BucketRateLimiter implements RateLimiter {
  private static final int FAILURES = 10;
  private static final Duration PERIOD = Duration.ofMinutes(1);

  private final Cache<String, Bucket> failures = newBuckets();
  private final Cache<String, Bucket> requests = newBuckets();

  @Override
  public <T> T attempt(String caller, Supplier<T> attempt, Predicate<T> failed) {
    Bucket bucket = failures.get(caller, any -> bucketOf(FAILURES));
    // One attempt at a time, or a burst of guesses would all be made before any was counted.
    synchronized (bucket) {
      EstimationProbe allowance = bucket.estimateAbilityToConsume(1);
      if (!allowance.canBeConsumed()) {
        throw limited("Too many attempts have failed.", allowance.getNanosToWaitForRefill());
      }
      T result = attempt.get();
      if (failed.test(result)) {
        bucket.consumeIgnoringRateLimits(1);
      }
      return result;
    }
  }

  @Override
  public void count(String caller, int perMinute) {
    ConsumptionProbe taken =
        requests.get(caller, any -> bucketOf(perMinute)).tryConsumeAndReturnRemaining(1);
    if (!taken.isConsumed()) {
      throw limited(
          "Too many of these requests have come from your address.",
          taken.getNanosToWaitForRefill());
    }
  }

  private static Refusal limited(String why, long nanos) {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(nanos) + 1;
    return Reason.RATE_LIMITED
        .because(why + " Try again in " + seconds + " seconds.")
        .with("retry_after", seconds);
  }

  private static Cache<String, Bucket> newBuckets() {
    return Caffeine.newBuilder()
        .maximumSize(100_000)
        .expireAfterAccess(PERIOD.multipliedBy(2))
        .build();
  }

  private static Bucket bucketOf(int capacity) {
    return Bucket.builder()
        .addLimit(limit -> limit.capacity(capacity).refillIntervally(capacity, PERIOD))
        .build();
  }
}
