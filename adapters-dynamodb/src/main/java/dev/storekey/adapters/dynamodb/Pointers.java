package dev.storekey.adapters.dynamodb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A partition of pointer items, whose sort keys give an order to the items that they point to. */
record Pointers(Table table, String partition) {
  private static final int LATER_BATCH = 100;

  /**
   * Reads the items that the pointers after a sort key refer to. Returns at least {@code count}
   * values, in no order, unless the partition ends first.
   *
   * @param read returns empty for an item that no longer belongs in the list
   */
  <T> List<T> follow(
      String after, int count, Function<Item, Key> target, Function<Item, Optional<T>> read) {
    List<T> found = new ArrayList<>();
    String reached = after;
    for (int batch = count; ; batch = Math.max(count, LATER_BATCH)) {
      List<Item> pointers = table.partition(partition, reached, batch).limit(batch).toList();
      table
          .getAll(pointers.stream().map(target).distinct().toList())
          .forEach(item -> read.apply(item).ifPresent(found::add));
      if (pointers.size() < batch || found.size() >= count) {
        return found;
      }
      reached = pointers.get(batch - 1).text(Key.SORT);
    }
  }
}
