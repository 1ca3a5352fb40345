package dev.storekey.application.dump;

import dev.storekey.application.port.store.Stored;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.audit.SkippedWebhook;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.List;

/** The audit trails, and what of them has yet to be posted. */
final class TrailKinds {
  static final List<Kind<?>> ALL =
      List.of(
          new Kind<>(
              "audit_event",
              Stored.TrailEntry.class,
              (stored, out) ->
                  Parts.write(stored.entry(), out.with("account_id", stored.account().value())),
              in -> new Stored.TrailEntry(Parts.account(in), Parts.entry(in)),
              (stored, store) -> store.auditTrail().append(stored.account(), stored.entry())),
          new Kind<>(
              "webhook_backlog",
              Stored.Backlog.class,
              (stored, out) -> write(stored.backlog(), out),
              in ->
                  new Stored.Backlog(
                      new WebhookBacklog(
                          Parts.account(in),
                          in.number("next_seq"),
                          in.number("last_seq"),
                          in.number("kept"),
                          in.time("due_at"),
                          in.number("tries"),
                          in.text("failure"),
                          "")),
              Kind::restore),
          new Kind<>(
              "kept_event",
              WebhookQueue.KeptEvent.class,
              (kept, out) -> write(kept.event(), out).with("place", kept.place()),
              in -> new WebhookQueue.KeptEvent(event(in), in.text("place")),
              (kept, store) -> store.webhookQueue().keep(kept)),
          new Kind<>(
              "skipped_webhook",
              SkippedWebhook.class,
              (skipped, out) -> write(skipped.event(), out).with("failure", skipped.failure()),
              in -> new SkippedWebhook(event(in), in.text("failure")),
              (skipped, store) -> store.skippedWebhooks().add(skipped)));

  private TrailKinds() {}

  private static Fields write(WebhookBacklog backlog, Fields out) {
    return out.with("account_id", backlog.account().value())
        .with("next_seq", backlog.nextSeq())
        .with("last_seq", backlog.lastSeq())
        .with("kept", backlog.kept())
        .with("due_at", backlog.dueAt())
        .with("tries", backlog.tries())
        .with("failure", backlog.failure());
  }

  private static Fields write(WebhookEvent event, Fields out) {
    return Parts.write(
        event.entry(),
        out.with("account_id", event.account().value())
            .with("system_account_id", event.systemId(), SystemAccountId::value));
  }

  private static WebhookEvent event(Fields in) {
    return new WebhookEvent(
        Parts.account(in), in.orNull("system_account_id", SystemAccountId::new), Parts.entry(in));
  }
}
