package dev.storekey.adapters.sql.webhook;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.WebhookMappings;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.domain.audit.SkippedWebhook;
import java.util.Map;
import java.util.Optional;

public record SqlSkippedWebhooks(PlainSql plain) implements SkippedWebhooks {
  public static final Mapping<SkippedWebhook> MAPPING =
      WebhookMappings.SKIPPED.storedAs(SqlWebhookQueue.EVENT);

  @Override
  public void add(SkippedWebhook skipped) {
    plain.insertIfNew(
        "skipped_webhooks",
        MAPPING,
        skipped,
        Map.of("webhook_id", skipped.event().id(), "place", skipped.place()));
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
