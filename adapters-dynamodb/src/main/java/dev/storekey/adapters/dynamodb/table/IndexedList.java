package dev.storekey.adapters.dynamodb.table;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A list that is read from the index, newest item first. Recent writes may be missing.
 *
 * @param prefix begins each of its sort keys
 */
public record IndexedList<T>(
    Table table,
    String name,
    String prefix,
    Function<Item, T> read,
    Function<T, Position> position) {
  /** Adds this list's index keys to the item that is being written. */
  public Write add(Write write, T value) {
    return write.listedIn(name, prefix + IndexKeys.of(position.apply(value)));
  }

  public Page<T> page(PageRequest page) {
    Stream<Item> found =
        table.index().after(name, prefix + IndexKeys.of(page.after()), page.fetchSize());
    return page.cut(found.limit(page.fetchSize()).map(read).toList(), position);
  }
}
