package dev.storekey.adapters.dynamodb.webhook;

import dev.storekey.adapters.dynamodb.table.Index;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.domain.audit.SkippedWebhook;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

/** The index lists the events in the order in which they happened. */
public record DynamoSkippedWebhooks(Table table) implements SkippedWebhooks {
  private static final String IN_ORDER = "SKIPPEDWEBHOOKS";

  @Override
  public void add(SkippedWebhook skipped) {
    WebhookEvent event = skipped.event();
    table.write(
        DynamoWebhookQueue.holding(Write.create(Key.ofSkippedWebhook(event.id())), event)
            .listedIn(IN_ORDER, skipped.place())
            .set("account_id", event.account().value())
            .set("failure", skipped.failure()));
  }

  @Override
  public Optional<SkippedWebhook> find(String id) {
    return table.get(Key.ofSkippedWebhook(id)).map(DynamoSkippedWebhooks::read);
  }

  @Override
  public Page<SkippedWebhook> list(PageRequest page) {
    String after = page.afterKey().isEmpty() ? Index.FIRST_PLACE : page.afterKey();
    return page.cut(
        table
            .index()
            .after(IN_ORDER, after, page.fetchSize())
            .limit(page.fetchSize())
            .map(DynamoSkippedWebhooks::read)
            .toList(),
        SkippedWebhooks::positionOf);
  }

  @Override
  public void remove(String id) {
    table.delete(Key.ofSkippedWebhook(id));
  }

  public static SkippedWebhook read(Item item) {
    return new SkippedWebhook(
        DynamoWebhookQueue.eventIn(new AccountId(item.text("account_id")), item),
        item.text("failure"));
  }
}
