package dev.storekey.cli.time;

import java.time.Duration;
import java.time.Instant;

/** A clock that can also sleep. */
public interface Time {
  Instant now();

  void pass(Duration duration);
}
