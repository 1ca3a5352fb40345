package dev.storekey.adapters.dynamodb.webhook;

import dev.storekey.adapters.dynamodb.audit.DynamoAuditTrail;
import dev.storekey.adapters.dynamodb.table.Index;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.WebhookMappings;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.domain.audit.SkippedWebhook;
import java.util.Optional;

/** The index lists the events in the order in which they happened. */
public record DynamoSkippedWebhooks(Table table) implements SkippedWebhooks {
  public static final Mapping<SkippedWebhook> MAPPING =
      WebhookMappings.SKIPPED.storedAs(DynamoAuditTrail.LAYOUT);

  private static final String IN_ORDER = "SKIPPEDWEBHOOKS";

  @Override
  public void add(SkippedWebhook skipped) {
    table.write(
        Write.create(Key.ofSkippedWebhook(skipped.event().id()))
            .listedIn(IN_ORDER, skipped.place())
            .storing(MAPPING, skipped));
  }

  @Override
  public Optional<SkippedWebhook> find(String id) {
    return table.get(Key.ofSkippedWebhook(id)).map(MAPPING::read);
  }

  @Override
  public Page<SkippedWebhook> list(PageRequest page) {
    String after = page.afterKey().isEmpty() ? Index.FIRST_PLACE : page.afterKey();
    return page.cut(
        table
            .index()
            .after(IN_ORDER, after, page.fetchSize())
            .limit(page.fetchSize())
            .map(MAPPING::read)
            .toList(),
        SkippedWebhooks::positionOf);
  }

  @Override
  public void remove(String id) {
    table.delete(Key.ofSkippedWebhook(id));
  }
}
