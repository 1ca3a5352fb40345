package dev.storekey.adapters.dynamodb.table;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.shared.Sets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list in which the newest item comes first, for items that the index cannot put in that order. A
 * short list is read whole. A long one is paged by {@link Pointers}.
 *
 * <p>0.1.0 wrote no pointers. So when a long list is first paged, it is read whole and the missing
 * pointers are added. That is repeated a day later, and each day until nothing is missing, for the
 * items that 0.1.0's nodes write during a rolling upgrade.
 *
 * @param source given a batch size, reads the list's items in any order, perhaps with unrelated
 *     items
 * @param read returns empty for an item that is not in the list
 */
public record PointerList<T>(
    Table table,
    String name,
    IntFunction<Stream<Item>> source,
    Function<Item, Optional<T>> read,
    Function<T, Position> position) {
  private static final int SHORT = 100;
  private static final Duration CHECK_AGAIN_AFTER = Duration.ofDays(1);
  private static final String CHECK_AGAIN_AT = "check_again_at";

  /**
   * Call this before writing the item. A pointer whose item does not exist is skipped on reading.
   */
  public void addPointer(T value, Key item, @Nullable Instant keptUntil) {
    Write write = Pointers.toItem(name, position.apply(value), item);
    table.write(keptUntil == null ? write : write.keptUntil(keptUntil));
  }

  public Page<T> page(PageRequest page, Instant now) {
    Optional<Item> checks = table.get(Key.pointerChecksOf(name));
    if (checks.isEmpty()) {
      List<Item> first = source.apply(SHORT + 1).limit(SHORT + 1).toList();
      if (first.size() <= SHORT) {
        return page.cut(valuesOf(first), position);
      }
    }
    Instant due = checks.map(item -> item.optionalTime(CHECK_AGAIN_AT)).orElse(null);
    if (checks.isEmpty() || (due != null && !now.isBefore(due))) {
      List<Item> all = source.apply(Integer.MAX_VALUE).toList();
      List<Item> missing = lackingPointers(all);
      missing.stream()
          .limit(Table.MAX_REPAIRS)
          .forEach(
              item -> addPointer(read.apply(item).orElseThrow(), item.key(), item.keptUntil()));
      if (missing.size() <= Table.MAX_REPAIRS) {
        boolean settled = checks.isPresent() && missing.isEmpty();
        table.write(
            new Write("check", Key.pointerChecksOf(name))
                .setOrRemove(CHECK_AGAIN_AT, settled ? null : now.plus(CHECK_AGAIN_AFTER)));
      }
      return page.cut(valuesOf(all), position);
    }
    return pageByPointers(page);
  }

  /** For a list of items that 0.1.0 never wrote, and whose pointers are therefore complete. */
  public Page<T> pageByPointers(PageRequest page) {
    return Pointers.pageOfItems(table, name, page, read, position);
  }

  private List<Item> lackingPointers(List<Item> items) {
    Set<String> present =
        Sets.map(table.partition(Key.pointersOf(name)), pointer -> pointer.text(Key.SORT));
    return items.stream()
        .filter(
            item ->
                read.apply(item)
                    .map(position)
                    .map(IndexKeys::of)
                    .filter(place -> !present.contains(place))
                    .isPresent())
        .toList();
  }

  private List<T> valuesOf(List<Item> items) {
    return items.stream().flatMap(item -> read.apply(item).stream()).toList();
  }
}
