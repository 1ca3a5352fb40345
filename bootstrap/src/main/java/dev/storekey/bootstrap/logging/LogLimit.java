package dev.storekey.bootstrap.logging;

import static java.util.Objects.requireNonNullElse;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/**
 * Keeps a flood of requests from filling the log. Refusals are limited by code, and warnings and
 * errors by logger, so that one kind does not crowd out another. Other lines are never left out.
 */
final class LogLimit {
  /** How many lines of a kind are written at once. After that it is one a second. */
  static final int BURST = 200;

  private final TimeMeter clock;
  private final Map<String, Allowance> allowances = new ConcurrentHashMap<>();

  private record Allowance(Bucket lines, AtomicLong leftOut) {}

  LogLimit(TimeMeter clock) {
    this.clock = clock;
  }

  /** Empty if the line is to be left out. Otherwise, how many like it were since the last. */
  OptionalLong admit(ILoggingEvent line) {
    String kind =
        line.getLevel().isGreaterOrEqual(Level.WARN) ? line.getLoggerName() : refusalIn(line);
    if (kind == null) {
      return OptionalLong.of(0);
    }
    Allowance allowance = allowances.computeIfAbsent(kind, any -> newAllowance());
    if (allowance.lines().tryConsume(1)) {
      return OptionalLong.of(allowance.leftOut().getAndSet(0));
    }
    allowance.leftOut().incrementAndGet();
    return OptionalLong.empty();
  }

  private static @Nullable String refusalIn(ILoggingEvent line) {
    for (KeyValuePair pair : requireNonNullElse(line.getKeyValuePairs(), List.<KeyValuePair>of())) {
      if (pair.key.equals("code") && pair.value instanceof String code) {
        return code;
      }
    }
    return null;
  }

  private Allowance newAllowance() {
    return new Allowance(
        Bucket.builder()
            .withCustomTimePrecision(clock)
            .addLimit(limit -> limit.capacity(BURST).refillGreedy(1, Duration.ofSeconds(1)))
            .build(),
        new AtomicLong());
  }
}
