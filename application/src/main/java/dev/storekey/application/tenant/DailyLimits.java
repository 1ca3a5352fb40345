package dev.storekey.application.tenant;

import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.Tenant;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Counts what may be done only so often in a day, on all nodes together. The day is UTC's. */
public final class DailyLimits {
  private final ExpiringValues counts;
  private final InstantSource clock;

  public DailyLimits(ExpiringValues counts, InstantSource clock) {
    this.counts = counts;
    this.clock = clock;
  }

  /**
   * Counts one more of {@code what}; false if the account has had its {@code limit} of that today.
   */
  public boolean tryTake(Tenant tenant, String what, long limit) {
    Instant now = clock.instant();
    String key = "daily " + Sha256.hex(tenant.systemAccountId().value() + "\n" + what);
    while (true) {
      Optional<String> stored = counts.get(key, now);
      long count = stored.map(Long::parseLong).orElse(0L);
      if (count >= limit) {
        return false;
      }
      if (counts.replace(
          key, stored.orElse(null), Long.toString(count + 1), now, midnightAfter(now))) {
        return true;
      }
    }
  }

  /** The refusal of what has reached a daily limit, which {@code rule} states. */
  public static Refusal reached(String rule, Instant now) {
    return Reason.RATE_LIMITED
        .because(rule + " Try again after midnight UTC.")
        .with("retry_after", Duration.between(now, midnightAfter(now)).toSeconds() + 1);
  }

  public static Instant midnightAfter(Instant now) {
    return now.truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(1));
  }
}
