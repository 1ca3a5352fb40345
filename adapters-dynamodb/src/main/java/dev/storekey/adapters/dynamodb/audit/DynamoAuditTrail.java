package dev.storekey.adapters.dynamodb.audit;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.AuditMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

public record DynamoAuditTrail(Table table) implements AuditTrail {
  /**
   * An entry that lacks an attribute is still read, so that verification can report it as altered.
   */
  public static final Layout LAYOUT =
      Layout.SAME
          .renaming("at", "happened_at")
          .omitting("at", Instant.EPOCH)
          .omitting("source", "")
          .omitting("action", "")
          .omitting("target", "")
          .omitting("hash", "");

  public static final Mapping<Stored.TrailEntry> MAPPING =
      AuditMappings.ENTRY.storedAs(
          LAYOUT
              .deriving("account_id", Partition.AUDIT::idIn)
              .deriving("seq", item -> Long.parseLong(item.text(Key.SORT))));

  @Override
  public Optional<AuditEntry> last(AccountId account) {
    return read(table.below(keyOf(account, Long.MAX_VALUE), 1)).stream().findFirst();
  }

  @Override
  public boolean append(AccountId account, AuditEntry entry) {
    return table.write(
        Write.create(keyOf(account, entry.seq()))
            .storing(MAPPING, new Stored.TrailEntry(account, entry)));
  }

  @Override
  public List<AuditEntry> before(AccountId account, long seq, int count) {
    return read(table.below(keyOf(account, seq), count));
  }

  @Override
  public List<AuditEntry> entriesAfter(AccountId account, long seq, int count) {
    return read(table.above(keyOf(account, seq), count));
  }

  public static Key keyOf(AccountId account, long seq) {
    return Key.numbered(Key.auditTrailOf(account), seq);
  }

  /** An attribute of the wrong type counts as missing. */
  public static Stored.TrailEntry read(Item item) {
    Map<String, AttributeValue> sound = new HashMap<>(item.attributes());
    sound
        .entrySet()
        .removeIf(
            each ->
                each.getKey().equals("happened_at")
                    ? each.getValue().n() == null
                    : each.getValue().s() == null);
    return MAPPING.read(new Item(sound));
  }

  private static List<AuditEntry> read(List<Item> items) {
    return items.stream().map(item -> read(item).entry()).toList();
  }
}
