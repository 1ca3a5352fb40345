package dev.storekey.bootstrap.logging;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.webhook.WebhookMonitor;
import dev.storekey.domain.audit.WebhookEvent;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts the tries of webhooks, and logs those that fail. */
public final class WebhookMetrics implements WebhookMonitor {
  private static final Logger LOG = LoggerFactory.getLogger("dev.storekey.webhooks");

  private final Map<Outcome, Counter> tries = new EnumMap<>(Outcome.class);

  public WebhookMetrics(MeterRegistry metrics) {
    for (Outcome outcome : Outcome.values()) {
      tries.put(outcome, metrics.counter("storekey.webhook.tries", "outcome", nameOf(outcome)));
    }
  }

  @Override
  public void tried(WebhookEvent event, Outcome outcome, String failure) {
    requireNonNull(tries.get(outcome)).increment();
    if (outcome != Outcome.DELIVERED) {
      LOG.atWarn()
          .addKeyValue("account_id", event.account().value())
          .addKeyValue("seq", event.entry().seq())
          .log(
              "A webhook {}: {}",
              outcome == Outcome.FAILED ? "failed" : "was " + nameOf(outcome),
              failure);
    }
  }

  private static String nameOf(Outcome outcome) {
    return outcome.name().toLowerCase(Locale.ROOT);
  }
}
