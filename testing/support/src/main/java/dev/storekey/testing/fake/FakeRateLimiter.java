package dev.storekey.testing.fake;

import dev.storekey.application.port.common.RateLimiter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Never refuses, and keeps the callers whose attempts failed. */
public final class FakeRateLimiter implements RateLimiter {
  public final List<String> failures = new CopyOnWriteArrayList<>();
  public final List<String> rationed = new CopyOnWriteArrayList<>();

  @Override
  public <T> T attempt(String caller, Supplier<T> attempt, Predicate<T> failed) {
    T result = attempt.get();
    if (failed.test(result)) {
      failures.add(caller);
    }
    return result;
  }

  @Override
  public void count(String caller, int perMinute) {
    rationed.add(caller);
  }
}
