package dev.storekey.bootstrap.logging;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import dev.storekey.adapters.web.http.context.Outcomes;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Supplier;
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
    return log(level, logger, "", "code", code);
  }

  private OptionalLong log(Level level, String logger, String message, String field, String value) {
    LoggingEvent line = new LoggingEvent();
    line.setLevel(level);
    line.setLoggerName(logger);
    line.setMessage(message);
    line.addKeyValuePair(new KeyValuePair(field, value));
    return limit.admit(line);
  }

  private long writtenOf1000(Level level, String logger, String code) {
    return writtenOf1000(() -> log(level, logger, code));
  }

  private static long writtenOf1000(Supplier<OptionalLong> log) {
    return Stream.generate(log).limit(1000).filter(OptionalLong::isPresent).count();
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

  @Test
  void requestsThatPassWithNoActorAreLimitedByRoute() {
    assertThat(
            writtenOf1000(
                () -> log(Level.INFO, Outcomes.LOGGER, "POST /oauth/revoke 200", "actor_id", null)))
        .isEqualTo(LogLimit.BURST);
    assertThat(log(Level.INFO, Outcomes.LOGGER, "POST /login 302", "actor_id", null)).isPresent();
    assertThat(
            writtenOf1000(
                () ->
                    log(
                        Level.INFO,
                        Outcomes.LOGGER,
                        "POST /oauth/revoke 200",
                        "actor_id",
                        "user:ada")))
        .isEqualTo(1000);
  }

  @Test
  void aBusyLegacyKeyHidesNeitherAQuietOneNorItsOwnOtherWarnings() {
    assertThat(writtenOf1000(() -> log(Level.WARN, "legacy", "used", "key_id", "busy")))
        .isEqualTo(LogLimit.BURST);
    assertThat(log(Level.WARN, "legacy", "used", "key_id", "quiet")).isPresent();
    assertThat(log(Level.WARN, "legacy", "wrote", "key_id", "busy")).isPresent();
  }
}
