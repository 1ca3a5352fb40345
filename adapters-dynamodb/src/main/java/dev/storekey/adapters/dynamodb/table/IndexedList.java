package dev.storekey.adapters.dynamodb.table;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A list that is read from the index, newest item first. Items written by 0.1.0 have their id as
 * their sort key in the index, and are given the proper key when the list is read. That costs one
 * more query for each page, and a single write for each old item.
 */
public record IndexedList<T>(
    Table table, String name, Function<Item, T> read, Function<T, Position> position) {
  /**
   * The prefix of the proper sort keys. It sorts after every id, so all keys before it are 0.1.0's.
   */
  private static final String ORDERED = "~";

  /** Adds this list's index keys to the item that is being written. */
  public Write add(Write write, T value) {
    return write.listedIn(name, placeOf(position.apply(value)));
  }

  public Page<T> page(PageRequest page) {
    // Read 0.1.0's items first, so that an item whose key is updated meanwhile is not missed. Such
    // an item may be read twice.
    List<Item> old = table.index().before(name, ORDERED, Integer.MAX_VALUE).toList();
    Stream<Item> ordered =
        table.index().after(name, placeOf(page.after()), page.fetchSize()).limit(page.fetchSize());
    Map<Position, T> found = new HashMap<>();
    Stream.concat(old.stream(), ordered)
        .map(read)
        .forEach(value -> found.put(position.apply(value), value));
    old.stream().limit(Table.MAX_REPAIRS).forEach(this::move);
    return page.cut(found.values(), position);
  }

  private void move(Item item) {
    table.write(
        add(Write.change("move", item.key()), read.apply(item))
            .when("#list = ? AND #place = ?", name, item.text(TableSchema.PLACE)));
  }

  private static String placeOf(Position position) {
    return ORDERED + IndexKeys.of(position);
  }
}
