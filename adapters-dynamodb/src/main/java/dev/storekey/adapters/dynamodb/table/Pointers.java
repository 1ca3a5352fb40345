package dev.storekey.adapters.dynamodb.table;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A partition of pointer items, whose sort keys give an order to the items that they point to.
 *
 * @param after the sort key after which to start
 * @param positionAt the position that a sort key stands for
 */
public record Pointers(
    Table table, String partition, String after, Function<String, Position> positionAt) {
  private static final int MAX_LATER_BATCHES = 10;
  private static final int LATER_BATCH = 100;

  /**
   * A page of the items that the pointers refer to. After skipping about a thousand pointers whose
   * items are gone, it returns what it has found, with a position to go on from.
   *
   * @param read returns empty for an item that no longer belongs in the list
   */
  public <T> Page<T> page(
      PageRequest page,
      Function<Item, Key> target,
      Function<Item, Optional<T>> read,
      Function<T, Position> position) {
    List<T> found = new ArrayList<>();
    String reached = after;
    int batch = page.fetchSize();
    for (int batches = 0; batches <= MAX_LATER_BATCHES; batches++) {
      List<Item> pointers = table.partition(partition, reached, batch).limit(batch).toList();
      table
          .getAll(pointers.stream().map(target).distinct().toList())
          .forEach(item -> read.apply(item).ifPresent(found::add));
      if (pointers.size() < batch || found.size() >= page.fetchSize()) {
        return page.cut(found, position);
      }
      reached = pointers.get(batch - 1).text(Key.SORT);
      batch = LATER_BATCH;
    }
    return new Page<>(page.cut(found, position).items(), positionAt.apply(reached));
  }
}
