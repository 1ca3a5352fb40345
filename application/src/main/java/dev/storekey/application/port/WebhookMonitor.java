package dev.storekey.application.port;

import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.AccountId;

/** Is told how each try of a webhook ends, for the metrics and the log. */
@FunctionalInterface
public interface WebhookMonitor {
  enum Outcome {
    DELIVERED,
    FAILED,

    /** It failed, and is too old to be tried again. */
    SKIPPED
  }

  /** {@code failure} is empty for an event that was delivered. */
  void tried(AccountId account, AuditEntry entry, Outcome outcome, String failure);
}
