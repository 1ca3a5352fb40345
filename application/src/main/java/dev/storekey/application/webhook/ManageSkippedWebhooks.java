package dev.storekey.application.webhook;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.application.port.webhook.WebhookMonitor;
import dev.storekey.application.port.webhook.WebhookReceiver;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.audit.SkippedWebhook;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets the platform see the events that were given up on, and send them again or discard them. An
 * event is removed only once the receiver has accepted it, so a resend that is cut short loses
 * nothing.
 */
public final class ManageSkippedWebhooks {
  private static final int MOST_IN_A_REQUEST = 1000;

  /** No post is begun after this long, so that the request ends before a proxy gives up on it. */
  private static final Duration TIME_FOR_A_REQUEST = Duration.ofSeconds(15);

  private final SkippedWebhooks skipped;
  private final WebhookReceiver receiver;
  private final WebhookMonitor monitor;
  private final InstantSource clock;

  /** {@code more} is true if the request reached its limit before the last event. */
  public record Resent(int sent, boolean more) {}

  public ManageSkippedWebhooks(
      SkippedWebhooks skipped,
      WebhookReceiver receiver,
      WebhookMonitor monitor,
      InstantSource clock) {
    this.skipped = skipped;
    this.receiver = receiver;
    this.monitor = monitor;
    this.clock = clock;
  }

  public Page<SkippedWebhook> list(PlatformReader reader, PageRequest page) {
    return skipped.list(page);
  }

  /**
   * Posts the event with this id or, if that is null, all of them, the oldest first. The first
   * failure stops it.
   */
  public Resent resend(Operator operator, @Nullable String id) {
    if (id != null) {
      return new Resent(postIfSkipped(id) ? 1 : 0, false);
    }
    Instant end = clock.instant().plus(TIME_FOR_A_REQUEST);
    Page<SkippedWebhook> oldest = skipped.list(PageRequest.first(MOST_IN_A_REQUEST));
    int sent = 0;
    for (SkippedWebhook listed : oldest.items()) {
      if (!clock.instant().isBefore(end)) {
        return new Resent(sent, true);
      }
      sent += postIfSkipped(listed.event().id()) ? 1 : 0;
    }
    return new Resent(sent, oldest.next() != null);
  }

  public void discard(Operator operator, String id) {
    find(id)
        .ifPresent(
            found -> {
              skipped.remove(id);
              monitor.tried(found.event(), WebhookMonitor.Outcome.DISCARDED, found.failure());
            });
  }

  /** It is read again, since a list may still show an event that has been sent or discarded. */
  private boolean postIfSkipped(String id) {
    Optional<WebhookEvent> event = find(id).map(SkippedWebhook::event);
    event.ifPresent(this::post);
    return event.isPresent();
  }

  private void post(WebhookEvent event) {
    try {
      receiver.post(event);
    } catch (Refusal e) {
      monitor.tried(event, WebhookMonitor.Outcome.FAILED, e.detail());
      throw e.reason().because("Sending stopped at " + event.id() + ". " + e.detail(), e);
    }
    skipped.remove(event.id());
    monitor.tried(event, WebhookMonitor.Outcome.DELIVERED, "");
  }

  private Optional<SkippedWebhook> find(String id) {
    return skipped.find(Text.id("webhook_id", id, Text.NAME_LENGTH));
  }
}
