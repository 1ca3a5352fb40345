package dev.storekey.application.port.common;

import dev.storekey.domain.shared.Refusal;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Rate limits, which slow down the guessing of secrets and bound anonymous writes. */
public interface RateLimiter {

  /**
   * Makes the attempt, and counts it against the caller if it fails.
   *
   * @throws Refusal {@code rate_limited}, with no attempt made, after ten failures in a minute
   */
  <T> T attempt(String caller, Supplier<T> attempt, Predicate<T> failed);

  /**
   * Counts a request that anyone may make and that leaves something in the store. Each {@code
   * caller} must always be given the same limit.
   *
   * @throws Refusal {@code rate_limited} once the limit is spent
   */
  void count(String caller, int perMinute);
}
