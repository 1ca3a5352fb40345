package dev.storekey.adapters.dynamodb.webhook;

import dev.storekey.adapters.dynamodb.audit.DynamoAuditTrail;
import dev.storekey.adapters.dynamodb.table.IndexKeys;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TableSchema;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.WebhookMappings;
import dev.storekey.application.port.store.Stored;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.shared.AccountId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The index lists the backlogs by when they are due. A backlog with no range has no {@code
 * next_seq}.
 */
public record DynamoWebhookQueue(Table table) implements WebhookQueue {
  /** The claim is stored after a {@code #}, so that it is never empty. */
  public static final Mapping<Stored.Backlog> BACKLOG =
      WebhookMappings.BACKLOG.storedAs(
          Layout.SAME
              .deriving("account_id", Partition.WEBHOOKS::idIn)
              .omitting("next_seq", 0L)
              .omitting("kept", 0L)
              .omitting("tries", 0L)
              .omitting("failure", "")
              .recoding("claim", claim -> "#" + claim, stored -> stored.substring(1)));

  public static final Mapping<KeptEvent> KEPT =
      WebhookMappings.KEPT_EVENT.storedAs(
          DynamoAuditTrail.LAYOUT
              .deriving("account_id", Partition.KEPT_EVENTS::idIn)
              .deriving("place", item -> item.text(Key.SORT)));

  private static final String BY_TIME = "WEBHOOKS";

  /** An entry is added well within this time of being expected, or never. */
  private static final Duration WRITERS_TIME = Duration.ofMinutes(1);

  /** If the condition fails, a later event is expected already, and so this one is in the range. */
  @Override
  public void expect(AccountId account, long seq, Instant now) {
    table.write(
        new Write("expect", Key.backlogOf(account))
            .when("attribute_not_exists(#last_seq) OR #last_seq <= ?", seq)
            .set("last_seq", seq)
            .set("expected_at", now)
            .setIfAbsent("next_seq", seq)
            .setIfAbsent("due_at", now)
            .setIfAbsent("claim", "#")
            .setIfAbsent(TableSchema.LIST, BY_TIME)
            .setIfAbsent(TableSchema.PLACE, IndexKeys.of(now)));
  }

  @Override
  public Optional<WebhookBacklog> find(AccountId account) {
    return table.get(Key.backlogOf(account)).map(DynamoWebhookQueue::read);
  }

  @Override
  public boolean replace(WebhookBacklog seen, @Nullable WebhookBacklog next) {
    Write write =
        new Write("replace", Key.backlogOf(seen.account()))
            .when("#last_seq = ? AND #claim = ?", seen.lastSeq(), "#" + seen.claim());
    if (next != null) {
      return table.write(holding(write, next));
    }
    // A second writer may expect the very seq that a dead one did, which leaves last_seq as it was.
    return table.deleteIf(
        seen.hasRange()
            ? write.when(
                "attribute_not_exists(#expected_at) OR #expected_at < ?",
                seen.dueAt().minus(WRITERS_TIME))
            : write);
  }

  @Override
  public List<AccountId> due(Instant now, int count) {
    return table
        .index()
        .before(BY_TIME, IndexKeys.of(now.plusMillis(1)), count)
        .limit(count)
        .map(item -> read(item).account())
        .toList();
  }

  @Override
  public List<WebhookBacklog> all() {
    return table.index().all(BY_TIME).stream().map(DynamoWebhookQueue::read).toList();
  }

  @Override
  public void keep(KeptEvent event) {
    table.write(Write.create(Key.of(event)).storing(KEPT, event));
  }

  @Override
  public Optional<KeptEvent> firstKept(AccountId account) {
    return table
        .partition(Partition.KEPT_EVENTS.key(account.value()), "", 1)
        .findFirst()
        .map(KEPT::read);
  }

  @Override
  public void drop(KeptEvent event) {
    table.delete(Key.of(event));
  }

  public static Write holding(Write write, WebhookBacklog backlog) {
    return write
        .listedIn(BY_TIME, IndexKeys.of(backlog.dueAt()))
        .storing(BACKLOG, new Stored.Backlog(backlog));
  }

  private static WebhookBacklog read(Item item) {
    return BACKLOG.read(item).backlog();
  }
}
