package dev.storekey.adapters.web.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.storekey.application.port.Throttle;
import dev.storekey.domain.shared.Reason;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.EstimationProbe;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Ten failures a minute for each caller, counted by each node for itself. */
@Singleton
final class BucketThrottle implements Throttle {
  private static final int FAILURES = 10;
  private static final Duration PERIOD = Duration.ofMinutes(1);

  private final Cache<String, Bucket> buckets =
      Caffeine.newBuilder().maximumSize(100_000).expireAfterAccess(PERIOD.multipliedBy(2)).build();

  @Override
  public <T> T attempt(String caller, Supplier<T> attempt, Predicate<T> failed) {
    Bucket bucket =
        buckets.get(
            caller,
            any ->
                Bucket.builder()
                    .addLimit(limit -> limit.capacity(FAILURES).refillIntervally(FAILURES, PERIOD))
                    .build());
    // One attempt at a time, or a burst of guesses would all be made before any was counted.
    synchronized (bucket) {
      EstimationProbe allowance = bucket.estimateAbilityToConsume(1);
      if (!allowance.canBeConsumed()) {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(allowance.getNanosToWaitForRefill()) + 1;
        throw Reason.RATE_LIMITED
            .because("Too many attempts have failed. Try again in " + seconds + " seconds.")
            .with("retry_after", seconds);
      }
      T result = attempt.get();
      if (failed.test(result)) {
        bucket.consumeIgnoringRateLimits(1);
      }
      return result;
    }
  }
}
