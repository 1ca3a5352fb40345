package dev.storekey.adapters.dynamodb.legacy;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

public record DynamoLegacyUsage(Table table) implements LegacyUsage {
  private static final String BY_DAY = "LEGACYUSE";

  /**
   * Retries on a conflict. Each conflict means that another node's write succeeded, so the nodes as
   * a whole always make progress.
   */
  @Override
  public void add(LegacyUse use) {
    Table.Outcome outcome = new Table.Outcome(false, table.get(Key.of(use)));
    while (!outcome.written()) {
      long revision = outcome.item().map(item -> item.number("revision")).orElse(0L);
      LegacyUse sum = outcome.item().map(item -> read(item).plus(use)).orElse(use);
      outcome =
          table.attempt(
              write(sum)
                  .set("revision", revision + 1)
                  .when("attribute_not_exists(#PK) OR #revision = ?", revision));
    }
  }

  @Override
  public boolean hasAny(Permit permit) {
    return table
        .partition(Key.legacyUsesOf(permit.tenant().systemAccountId()), "", 1)
        .findAny()
        .isPresent();
  }

  @Override
  public SortedMap<LocalDate, Tally> dailySince(LocalDate first) {

    SortedMap<LocalDate, Tally> days = new TreeMap<>();
    table
        .index()
        .from(BY_DAY, first.toString(), Integer.MAX_VALUE)
        .map(DynamoLegacyUsage::read)
        .forEach(use -> days.merge(use.day(), use.tally(), Tally::plus));
    return days;
  }

  @Override
  public List<LegacyUse> ofAccount(SystemAccountId account) {
    return table.partition(Key.legacyUsesOf(account)).stream()
        .map(DynamoLegacyUsage::read)
        .toList();
  }

  /** Every account's uses. Recent writes may be missing. */
  Stream<LegacyUse> all() {
    return table.index().from(BY_DAY, "", Integer.MAX_VALUE).map(DynamoLegacyUsage::read);
  }

  /** Puts a use in the index. Its sort key begins with its day. */
  public static Write listed(Write write) {
    return write.listedIn(BY_DAY, write.key().sort());
  }

  public static Write write(LegacyUse use) {
    return listed(new Write("add", Key.of(use)))
        .keptUntil(use.lastUsedAt().plus(KeepFor.LEGACY_USE))
        .storing(LegacyMappings.USE, new Stored.KeyUse(use));
  }

  private static LegacyUse read(Item item) {
    return LegacyMappings.USE.read(item).use();
  }
}
