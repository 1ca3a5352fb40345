package dev.storekey.application.port.webhook;

import dev.storekey.domain.audit.WebhookEvent;
import java.time.Duration;

/** The platform's endpoint for audit events. */
@FunctionalInterface
public interface WebhookReceiver {
  /** The longest that one try may take. */
  Duration TIMEOUT = Duration.ofSeconds(10);

  /**
   * Posts the event once.
   *
   * @throws Refusal {@code upstream_unavailable} unless the receiver accepts it
   */
  void post(WebhookEvent event);
}
