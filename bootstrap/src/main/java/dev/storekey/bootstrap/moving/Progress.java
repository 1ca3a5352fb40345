package dev.storekey.bootstrap.moving;

import java.time.Duration;
import java.util.Locale;
import java.util.function.LongConsumer;

/** Says on standard error how far a long command has got, every two seconds. */
final class Progress implements LongConsumer {
  private static final long EVERY_NANOS = Duration.ofSeconds(2).toNanos();

  private final String format;
  private long saidAt = System.nanoTime();

  /** {@code format} has one place for the count. */
  Progress(String format) {
    this.format = format;
  }

  @Override
  public void accept(long count) {
    if (System.nanoTime() - saidAt >= EVERY_NANOS) {
      saidAt = System.nanoTime();
      System.err.println(String.format(Locale.ROOT, format, count));
    }
  }
}
