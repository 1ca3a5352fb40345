package dev.storekey.bootstrap.logging;

import static java.util.Objects.requireNonNullElse;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.storekey.adapters.web.http.context.Outcomes;
import dev.storekey.domain.access.RefusalNotes;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/**
 * Keeps a flood of requests from filling the log. Each account has its own allowance for each kind
 * of line, so that one does not crowd out another.
 */
final class LogLimit {
  /** How many lines of a kind are written at once. After that it is one a second. */
  static final int BURST = 200;

  private static final int KINDS = 10_000;

  private final TimeMeter clock;
  private final Cache<String, Allowance> allowances =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(KINDS).build();

  private record Allowance(Bucket lines, AtomicLong leftOut) {}

  LogLimit(TimeMeter clock) {
    this.clock = clock;
  }

  /** Empty if the line is to be left out. Otherwise, how many like it were since the last. */
  OptionalLong admit(ILoggingEvent line) {
    String kind = kindOf(line);
    if (kind == null) {
      return OptionalLong.of(0);
    }
    Allowance allowance =
        allowances.get(kind + " " + fieldOf(line, RefusalNotes.ACCOUNT), any -> newAllowance());
    if (allowance.lines().tryConsume(1)) {
      return OptionalLong.of(allowance.leftOut().getAndSet(0));
    }
    allowance.leftOut().incrementAndGet();
    return OptionalLong.empty();
  }

  /** Null for a line that is never left out. */
  private static @Nullable String kindOf(ILoggingEvent line) {
    if (line.getLevel().isGreaterOrEqual(Level.WARN)) {
      String legacyKey = fieldOf(line, "key_id");
      return legacyKey == null ? line.getLoggerName() : legacyKey + line.getMessage();
    }
    String refusal = fieldOf(line, "code");
    boolean anonymous =
        line.getLoggerName().equals(Outcomes.LOGGER) && fieldOf(line, "actor_id") == null;
    return refusal == null && anonymous ? line.getFormattedMessage() : refusal;
  }

  private static @Nullable String fieldOf(ILoggingEvent line, String name) {
    for (KeyValuePair pair : requireNonNullElse(line.getKeyValuePairs(), List.<KeyValuePair>of())) {
      if (pair.key.equals(name) && pair.value instanceof String value) {
        return value;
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
