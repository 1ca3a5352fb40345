package dev.storekey.adapters.dynamodb.webhook;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.dynamodb.audit.DynamoAuditTrail;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TableSchema;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The index lists the backlogs by when they are due. A backlog with no range has no {@code
 * next_seq}.
 */
public record DynamoWebhookQueue(Table table) implements WebhookQueue {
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
            .setIfAbsent(TableSchema.PLACE, placeOf(now)));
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
        .before(BY_TIME, placeOf(now.plusMillis(1)), count)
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
    table.write(holding(Write.create(Key.of(event)), event.event()));
  }

  @Override
  public Optional<KeptEvent> firstKept(AccountId account) {
    return table
        .partition(Partition.KEPT_EVENTS.key(account.value()), "", 1)
        .findFirst()
        .map(DynamoWebhookQueue::keptIn);
  }

  @Override
  public void drop(KeptEvent event) {
    table.delete(Key.of(event));
  }

  /** The claim is stored after a {@code #}, so that it is never empty. */
  public static Write holding(Write write, WebhookBacklog backlog) {
    return write
        .listedIn(BY_TIME, placeOf(backlog.dueAt()))
        .setOrRemove("next_seq", backlog.nextSeq() == 0 ? null : backlog.nextSeq())
        .set("last_seq", backlog.lastSeq())
        .set("kept", backlog.kept())
        .set("due_at", backlog.dueAt())
        .set("tries", backlog.tries())
        .setOrRemove("failure", backlog.failure().isEmpty() ? null : backlog.failure())
        .set("claim", "#" + backlog.claim());
  }

  public static WebhookBacklog read(Item item) {
    return new WebhookBacklog(
        new AccountId(Partition.WEBHOOKS.idIn(item)),
        item.numberOrZero("next_seq"),
        item.number("last_seq"),
        item.numberOrZero("kept"),
        item.time("due_at"),
        item.numberOrZero("tries"),
        requireNonNullElse(item.optionalText("failure"), ""),
        item.text("claim").substring(1));
  }

  public static KeptEvent keptIn(Item item) {
    return new KeptEvent(
        eventIn(new AccountId(Partition.KEPT_EVENTS.idIn(item)), item), item.text(Key.SORT));
  }

  /** Adds all of the event but its {@code account_id}. */
  public static Write holding(Write write, WebhookEvent event) {
    SystemAccountId systemId = event.systemId();
    return DynamoAuditTrail.holding(write, event.entry())
        .set("seq", event.entry().seq())
        .set("system_account_id", systemId == null ? null : systemId.value());
  }

  public static WebhookEvent eventIn(AccountId account, Item item) {
    return new WebhookEvent(
        account,
        item.has("system_account_id") ? new SystemAccountId(item.text("system_account_id")) : null,
        DynamoAuditTrail.read(item.number("seq"), item));
  }

  private static String placeOf(Instant time) {
    return HexFormat.of().toHexDigits(time.toEpochMilli());
  }
}
