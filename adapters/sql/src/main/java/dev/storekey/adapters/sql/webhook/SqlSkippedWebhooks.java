package dev.storekey.adapters.sql.webhook;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.WebhookMappings;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.SkippedWebhook;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;

public record SqlSkippedWebhooks(Sql sql, PlainSql plain, BacklogRows rows)
    implements SkippedWebhooks {
  public static final Mapping<SkippedWebhook> MAPPING =
      WebhookMappings.SKIPPED.storedAs(SqlWebhookQueue.EVENT);

  @Override
  public void add(SkippedWebhook skipped) {
    WebhookEvent event = skipped.event();
    AuditEntry entry = event.entry();
    SystemAccountId systemId = event.systemId();
    sql.write(
        () ->
            rows.skip(
                event.id(),
                skipped.place(),
                event.account().value(),
                systemId == null ? null : systemId.value(),
                entry.seq(),
                entry.at().toEpochMilli(),
                entry.source(),
                entry.actorId(),
                entry.jti(),
                entry.action(),
                entry.target(),
                entry.hash(),
                skipped.failure()));
  }

  @Override
  public Optional<SkippedWebhook> find(String id) {
    return plain
        .select("SELECT * FROM skipped_webhooks WHERE webhook_id = ?", MAPPING::read, id)
        .stream()
        .findFirst();
  }

  @Override
  public Page<SkippedWebhook> list(PageRequest page) {
    return page.cut(
        plain.select(
            "SELECT * FROM skipped_webhooks WHERE place > ? ORDER BY place LIMIT ?",
            MAPPING::read,
            page.afterKey(),
            page.fetchSize()),
        SkippedWebhooks::positionOf);
  }

  @Override
  public void remove(String id) {
    plain.update("DELETE FROM skipped_webhooks WHERE webhook_id = ?", id);
  }
}
