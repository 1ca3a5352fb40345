package dev.storekey.cli;

import dev.storekey.cli.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;

/** Passes at once, and records each wait. */
final class FakeTime implements Time {
  final List<Long> waitedSeconds = new CopyOnWriteArrayList<>();
  private final AtomicReference<Instant> now =
      new AtomicReference<>(Instant.parse("2026-01-01T00:00:00Z"));

  @Override
  public Instant now() {
    return now.get();
  }

  @Override
  public void pass(Duration duration) {
    waitedSeconds.add(duration.toSeconds());
    now.updateAndGet(before -> before.plus(duration));
  }
}
