package dev.storekey.adapters.dynamodb.audit;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

public final class DynamoAuditTrail implements AuditTrail {
  private final Table table;

  public DynamoAuditTrail(Table table) {
    this.table = table;
  }

  @Override
  public Optional<AuditEntry> last(AccountId account) {
    return read(table.below(keyOf(account, Long.MAX_VALUE), 1)).stream().findFirst();
  }

  @Override
  public boolean append(AccountId account, AuditEntry entry) {
    return table.write(holding(Write.create(keyOf(account, entry.seq())), entry));
  }

  @Override
  public List<AuditEntry> before(Permit permit, long seq, int count) {
    return read(table.below(keyOf(permit.tenant().accountId(), seq), count));
  }

  @Override
  public List<AuditEntry> after(Permit permit, long seq, int count) {
    return entriesAfter(permit.tenant().accountId(), seq, count);
  }

  @Override
  public List<AuditEntry> entriesAfter(AccountId account, long seq, int count) {
    return read(table.above(keyOf(account, seq), count));
  }

  /** Adds all of the entry but its {@code seq}. */
  public static Write holding(Write write, AuditEntry entry) {
    return write
        .set("happened_at", entry.at())
        .set("source", entry.source())
        .set("actor_id", entry.actorId())
        .set("jti", entry.jti())
        .set("action", entry.action())
        .set("target", entry.target())
        .set("hash", entry.hash())
        .set("actor_display", entry.names().actor())
        .set("target_display", entry.names().target());
  }

  public static Key keyOf(AccountId account, long seq) {
    return Key.numbered(Key.auditTrailOf(account), seq);
  }

  /**
   * An item with a missing attribute is still read, so that verification can report it as altered.
   */
  public static AuditEntry read(long seq, Item item) {
    return new AuditEntry(
        seq,
        requireNonNullElse(item.optionalTime("happened_at"), Instant.EPOCH),
        textOrBlank(item, "source"),
        item.optionalText("actor_id"),
        item.optionalText("jti"),
        textOrBlank(item, "action"),
        textOrBlank(item, "target"),
        textOrBlank(item, "hash"),
        new DisplayNames(item.optionalText("actor_display"), item.optionalText("target_display")));
  }

  public static AuditEntry read(Item item) {
    return read(Long.parseLong(item.text(Key.SORT)), item);
  }

  private static List<AuditEntry> read(List<Item> items) {
    return items.stream().map(DynamoAuditTrail::read).toList();
  }

  private static String textOrBlank(Item item, String name) {
    return requireNonNullElse(item.optionalText(name), "");
  }
}
