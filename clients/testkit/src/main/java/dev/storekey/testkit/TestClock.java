package dev.storekey.testkit;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.atomic.AtomicReference;

/** The server's clock. It runs as the real one does, and can be moved ahead. */
public final class TestClock implements InstantSource {
  private final AtomicReference<Duration> ahead = new AtomicReference<>(Duration.ZERO);

  TestClock() {}

  @Override
  public Instant instant() {
    return Instant.now().plus(requireNonNull(ahead.get()));
  }

  /**
   * Moves it ahead for the rest of the server's life. Credentials that are made afterwards are
   * valid from the new time.
   */
  public void advance(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("The clock cannot go back.");
    }
    ahead.accumulateAndGet(time, Duration::plus);
  }

  void reset() {
    ahead.set(Duration.ZERO);
  }
}
