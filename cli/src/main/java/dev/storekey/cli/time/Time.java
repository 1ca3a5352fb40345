package dev.storekey.cli.time;

import java.time.Duration;
import java.time.Instant;

/** Tells the time, and lets it pass. */
public interface Time {
  Instant now();

  void pass(Duration duration);
}
