package dev.storekey.domain.audit;

import dev.storekey.domain.shared.Text;
import java.util.HexFormat;

/**
 * An event that was given up on, and why its last try failed. It is kept until an operator sends it
 * again or discards it.
 */
public record SkippedWebhook(WebhookEvent event, String failure) {
  public SkippedWebhook {
    failure = Text.clipped(failure, Text.NAME_LENGTH);
  }

  /** Text that sorts as the events happened. */
  public String place() {
    HexFormat hex = HexFormat.of();
    return hex.toHexDigits(event.entry().at().toEpochMilli())
        + hex.toHexDigits(event.entry().seq())
        + event.id();
  }
}
