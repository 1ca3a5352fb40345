package dev.storekey.bootstrap.logging;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.mail.MailMonitor;
import dev.storekey.domain.mail.Notice;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts the tries of mails, and logs those that fail. */
public final class MailMetrics implements MailMonitor {
  private static final Logger LOG = LoggerFactory.getLogger("dev.storekey.mail");

  private final Map<Notice.State, Counter> tries = new EnumMap<>(Notice.State.class);

  public MailMetrics(MeterRegistry metrics) {
    Map.of(
            Notice.State.DONE,
            "sent",
            Notice.State.WAITING,
            "failed",
            Notice.State.GIVEN_UP,
            "given_up")
        .forEach(
            (state, outcome) ->
                tries.put(state, metrics.counter("storekey.mail.tries", "outcome", outcome)));
  }

  @Override
  public void tried(Notice notice) {
    requireNonNull(tries.get(notice.state())).increment();
    if (notice.state() != Notice.State.DONE) {
      LOG.atWarn()
          .addKeyValue("account_id", notice.account().value())
          .addKeyValue("kind", notice.kind().code())
          .log(
              "A mail {}: {}",
              notice.state() == Notice.State.WAITING
                  ? "failed, and will be tried again"
                  : "was given up on",
              notice.failure());
    }
  }
}
