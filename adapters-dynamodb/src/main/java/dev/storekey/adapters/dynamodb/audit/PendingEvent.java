package dev.storekey.adapters.dynamodb.audit;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.audit.PendingEvents;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.audit.Via;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An audit event that is kept in an item of its own until it is in the trail. The item lists the
 * items that the change may have written, and the write that takes effect leaves an attribute named
 * after the event.
 */
final class PendingEvent implements PendingEvents.Expected, Table.Watcher {
  static final String LIST = "PENDING";

  /** How long the request has to record the event, before other nodes do so. */
  private static final Duration TIME_TO_RECORD = Duration.ofSeconds(15);

  /** A write that has not landed by then never will. */
  private static final Duration LONGEST_WRITE = Duration.ofMinutes(1);

  private static final String DUE_AT = "due_at";

  /** A deletion leaves no attribute, so it is presumed to have taken effect. */
  private static final String DELETES = "deletes";

  private final Table table;
  private final Key key;
  private final AuditEvent event;
  private final List<Key> targets = new ArrayList<>();
  private boolean stored;
  private boolean tookEffect;

  /**
   * The item that has the attribute, unless that is new. A new item keeps it, which saves a write.
   */
  private @Nullable Key marked;

  PendingEvent(Table table, AuditEvent event) {
    this(
        table,
        Key.ofPendingEvent(event.account(), UUID.randomUUID().toString().replace("-", "")),
        event);
  }

  private PendingEvent(Table table, Key key, AuditEvent event) {
    this.table = table;
    this.key = key;
    this.event = event;
  }

  static boolean isDue(Item item) {
    return !Instant.now().isBefore(item.time(DUE_AT));
  }

  /** Empty unless its change took effect. If that can no longer happen, the item is deleted. */
  static Optional<PendingEvents.Pending> ifOwed(Table table, Item item) {
    PendingEvent pending = new PendingEvent(table, item.key(), eventIn(item));
    pending.stored = true;
    List<Key> targets =
        item.lists("targets").stream().map(parts -> new Key(parts.get(0), parts.get(1))).toList();
    pending.marked =
        table.getAll(targets).stream()
            .filter(target -> target.has(pending.mark()))
            .map(Item::key)
            .findFirst()
            .orElse(null);
    if (pending.marked != null || item.has(DELETES)) {
      return Optional.of(pending);
    }
    if (Instant.now().isAfter(item.time(DUE_AT).plus(LONGEST_WRITE))) {
      pending.settle();
    }
    return Optional.empty();
  }

  @Override
  public AuditEvent event() {
    return event;
  }

  @Override
  public <T> T around(Supplier<T> change) {
    return table.watchedBy(this, change);
  }

  @Override
  public Table.Outcome around(Write write, Supplier<Table.Outcome> attempt) {
    if (tookEffect || !isAChange(write.key())) {
      return attempt.get();
    }
    if (!targets.contains(write.key())) {
      targets.add(write.key());
      store(/* deletes= */ false);
    }
    write.set(mark(), "true");
    Table.Outcome outcome = attempt.get();
    tookEffect = outcome.written();
    marked = tookEffect && !write.createsItsItem() ? write.key() : null;
    return outcome;
  }

  @Override
  public void beforeDeleting(Key item) {
    if (!tookEffect && isAChange(item)) {
      store(/* deletes= */ true);
      tookEffect = true;
    }
  }

  @Override
  public void settle() {
    unlessUnavailable(
        () -> {
          table.delete(key);
          if (marked != null) {
            table.write(Write.change("settle", marked).remove(mark()));
          }
        });
  }

  @Override
  public void abandon() {
    unlessUnavailable(() -> table.write(Write.change("abandon", key).set(DUE_AT, Instant.now())));
  }

  private void unlessUnavailable(Runnable writes) {
    try {
      if (stored) {
        writes.run();
      }
    } catch (Refusal e) {
      // The item falls due by itself.
    }
  }

  private String mark() {
    return "event_" + key.sort();
  }

  private static boolean isAChange(Key item) {
    return Partition.of(item).filter(Partition::holdsChanges).isPresent();
  }

  private void store(boolean deletes) {
    stored = true;
    table.write(
        new Write("put", key)
            .listedIn(LIST, key.sort())
            .set(DUE_AT, Instant.now().plus(TIME_TO_RECORD))
            .set(
                "targets",
                targets.stream().map(target -> List.of(target.partition(), target.sort())).toList())
            .set(DELETES, deletes ? "true" : null)
            .set("happened_at", event.at())
            .set("source", event.source().name())
            .set("actor_id", event.actor() == null ? null : event.actor().value())
            .set("jti", event.jwtId() == null ? null : event.jwtId().value())
            .set("action", event.action().name())
            .set("target", event.target())
            .set("actor_display", event.names().actor())
            .set("target_display", event.names().target())
            .set("client_id", event.via() == null ? null : event.via().clientId())
            .set("on_behalf_of", event.via() == null ? null : event.via().onBehalfOf()));
  }

  private static AuditEvent eventIn(Item item) {
    return new AuditEvent(
        new AccountId(Partition.PENDING_EVENTS.idIn(item)),
        item.time("happened_at"),
        Source.valueOf(item.text("source")),
        item.has("actor_id") ? ActorId.parse(item.text("actor_id")) : null,
        item.has("jti") ? new JwtId(item.text("jti")) : null,
        Action.valueOf(item.text("action")),
        item.text("target"),
        new DisplayNames(item.textOrNull("actor_display"), item.textOrNull("target_display")),
        Via.orNone(item.textOrNull("client_id"), item.textOrNull("on_behalf_of")));
  }
}
