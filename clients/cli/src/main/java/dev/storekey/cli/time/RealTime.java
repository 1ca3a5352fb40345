package dev.storekey.cli.time;

import dev.storekey.cli.failure.Failure;
import java.time.Duration;
import java.time.Instant;

/** The machine's clock. */
public final class RealTime implements Time {
  @Override
  public Instant now() {
    return Instant.now();
  }

  @Override
  public void pass(Duration duration) {
    try {
      Thread.sleep(duration.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Failure.unavailable("Interrupted while waiting.");
    }
  }
}
