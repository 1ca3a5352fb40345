package dev.storekey.bootstrap.logging;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.event.KeyValuePair;

class LogLimitTest implements TimeMeter {
  private final LogLimit limit = new LogLimit(this);
  private long nanos;

  @Override
  public long currentTimeNanos() {
    return nanos;
  }

  @Override
  public boolean isWallClockBased() {
    return false;
  }

  private OptionalLong log(Level level, String logger, String code) {
    LoggingEvent line = new LoggingEvent();
    line.setLevel(level);
    line.setLoggerName(logger);
    line.addKeyValuePair(new KeyValuePair("code", code));
    return limit.admit(line);
  }

  private long writtenOf1000(Level level, String logger, String code) {
    return Stream.generate(() -> log(level, logger, code))
        .limit(1000)
        .filter(OptionalLong::isPresent)
        .count();
  }

  @Test
  void aFloodOfOneRefusalIsCutToALineASecondWhichSaysHowManyWereLeftOut() {
    assertThat(writtenOf1000(Level.INFO, "requests", "invalid_credential"))
        .isEqualTo(LogLimit.BURST);
    assertThat(log(Level.INFO, "requests", "credential_revoked")).hasValue(0);

    nanos += Duration.ofSeconds(1).toNanos();
    assertThat(log(Level.INFO, "requests", "invalid_credential")).hasValue(1000 - LogLimit.BURST);
    nanos += Duration.ofSeconds(1).toNanos();
    assertThat(log(Level.INFO, "requests", "invalid_credential")).hasValue(0);
    assertThat(log(Level.INFO, "requests", "invalid_credential")).isEmpty();
  }

  @Test
  void warningsAreLimitedByLoggerAndOtherLinesNotAtAll() {
    assertThat(writtenOf1000(Level.WARN, "store", null)).isEqualTo(LogLimit.BURST);
    assertThat(writtenOf1000(Level.ERROR, "keys", null)).isEqualTo(LogLimit.BURST);
    assertThat(writtenOf1000(Level.INFO, "audit", null)).isEqualTo(1000);
  }
}
