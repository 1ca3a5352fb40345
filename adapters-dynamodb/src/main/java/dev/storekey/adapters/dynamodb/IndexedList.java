package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.port.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A list of the index in which the newest item comes first, and in which 0.1.0 placed items by
 * their ids. Such items are moved to their proper places when the list is read. That takes one more
 * query for each page, and one write for each old item, once.
 */
record IndexedList<T>(
    Table table, String name, Function<Item, T> read, Function<T, Position> position) {
  /** Sorts after every id, so the places before it are all old ones. */
  private static final String ORDERED = "~";

  /** Puts the item that is being written in its place in this list. */
  Write add(Write write, T value) {
    return write.listedIn(name, placeOf(position.apply(value)));
  }

  Page<T> page(PageRequest page) {
    // The old items are read first, so that one which is moved meanwhile is not missed. It may be
    // seen twice.
    List<Item> old = table.listedBefore(name, ORDERED);
    Stream<Item> ordered =
        table.listed(name, placeOf(page.after()), page.fetchSize()).limit(page.fetchSize());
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
    return ORDERED + Places.of(position);
  }
}
