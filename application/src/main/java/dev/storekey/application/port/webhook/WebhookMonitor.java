package dev.storekey.application.port.webhook;

import dev.storekey.domain.audit.WebhookEvent;

/** Is told how each try of a webhook ends, for the metrics and the log. */
@FunctionalInterface
public interface WebhookMonitor {
  enum Outcome {
    DELIVERED,
    FAILED,

    /** It failed, and is too old to be tried again unless an operator asks. */
    SKIPPED,
    /** An operator chose not to send a skipped event. */
    DISCARDED
  }

  /** {@code failure} is empty for an event that was delivered. */
  void tried(WebhookEvent event, Outcome outcome, String failure);
}
