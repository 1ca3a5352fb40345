package dev.storekey.adapters.dynamodb.table;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import java.util.Optional;
import java.util.function.Function;

/**
 * A list that is read by following {@link Pointers}, newest item first. It shows every completed
 * write.
 *
 * @param read returns empty for an item that is not in the list
 */
public record PointerList<T>(
    Table table, String name, Function<Item, Optional<T>> read, Function<T, Position> position) {
  /**
   * Make this write before that of the item. A pointer whose item does not exist is skipped on
   * reading.
   */
  public Write pointerTo(T value, Key item) {
    return new Write("put", new Key(Key.pointersOf(name), IndexKeys.of(position.apply(value))))
        .set("item_pk", item.partition())
        .set("item_sk", item.sort());
  }

  public Page<T> page(PageRequest page) {
    return new Pointers(
            table, Key.pointersOf(name), IndexKeys.of(page.after()), IndexKeys::positionAt)
        .page(
            page,
            pointer -> new Key(pointer.text("item_pk"), pointer.text("item_sk")),
            read,
            position);
  }
}
