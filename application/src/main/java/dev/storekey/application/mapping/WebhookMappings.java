package dev.storekey.application.mapping;

import dev.storekey.application.port.store.Stored;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.audit.SkippedWebhook;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.SystemAccountId;

/**
 * Webhooks that have yet to be posted. None of these records names an owner, because a deleted
 * account's last events must still be posted after it is erased.
 */
public final class WebhookMappings {
  public static final Mapping<Stored.Backlog> BACKLOG =
      Mapping.of(
          "webhook_backlog",
          Stored.Backlog.class,
          WebhookMappings::writeBacklog,
          WebhookMappings::backlog);

  public static final Mapping<WebhookQueue.KeptEvent> KEPT_EVENT =
      Mapping.of(
          "kept_event",
          WebhookQueue.KeptEvent.class,
          (kept, out) -> writeEvent(kept.event(), out).with("place", kept.place()),
          in -> new WebhookQueue.KeptEvent(event(in), in.text("place")));

  public static final Mapping<SkippedWebhook> SKIPPED =
      Mapping.of(
          "skipped_webhook",
          SkippedWebhook.class,
          (skipped, out) -> writeEvent(skipped.event(), out).with("failure", skipped.failure()),
          in -> new SkippedWebhook(event(in), in.text("failure")));

  private WebhookMappings() {}

  private static void writeBacklog(Stored.Backlog stored, FieldValues out) {
    WebhookBacklog backlog = stored.backlog();
    out.with("account_id", backlog.account().value())
        .with("next_seq", backlog.nextSeq())
        .with("last_seq", backlog.lastSeq())
        .with("kept", backlog.kept())
        .with("due_at", backlog.dueAt())
        .with("tries", backlog.tries())
        .with("failure", backlog.failure())
        .with("claim", backlog.claim());
  }

  private static Stored.Backlog backlog(FieldReader in) {
    return new Stored.Backlog(
        new WebhookBacklog(
            CommonFields.account(in),
            in.number("next_seq"),
            in.number("last_seq"),
            in.number("kept"),
            in.time("due_at"),
            in.number("tries"),
            in.text("failure"),
            in.text("claim")));
  }

  private static FieldValues writeEvent(WebhookEvent event, FieldValues out) {
    out.with("account_id", event.account().value())
        .with("system_account_id", event.systemId(), SystemAccountId::value);
    AuditMappings.writeEntry(event.entry(), out);
    return out;
  }

  private static WebhookEvent event(FieldReader in) {
    return new WebhookEvent(
        CommonFields.account(in),
        in.orNull("system_account_id", SystemAccountId::new),
        AuditMappings.entry(in));
  }
}
