package dev.storekey.adapters.dynamodb.table;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Items that change together, with no transaction. A change is first written whole to one head
 * item, conditionally, and only then to the items. Whoever finds it unfinished in the head finishes
 * it, so stopping half-way loses nothing and shows nobody a part of it.
 *
 * @param prefix that of the items' sort keys. Each holds a list of text, which is empty once it is
 *     deleted.
 */
public record LoggedItems(Table table, String partition, String prefix) {
  private static final String REVISION = "revision";
  private static final String PENDING = "pending";
  private static final String CONTENT = "content";

  /** Until no node can still be finishing an older change, which would bring the item back. */
  private static final Duration KEEP_DELETED = Duration.ofDays(1);

  /** {@code size} is a number that the caller keeps beside the items. */
  public record Head(long revision, long size) {}

  /** The head, once all that it stands for is in the items. */
  public Head settle() {
    Optional<Item> head = table.get(keyOf("head"));
    head.filter(item -> item.has(PENDING)).ifPresent(this::finish);
    return head.map(item -> new Head(item.number(REVISION), item.number("size")))
        .orElse(new Head(0, 0));
  }

  /** Makes the changes if nothing has changed since {@code seen}; false if something has. */
  public boolean commit(Head seen, long size, Map<String, List<String>> changes) {
    List<List<String>> pending =
        changes.entrySet().stream()
            .map(
                change ->
                    Stream.concat(Stream.of(change.getKey()), change.getValue().stream()).toList())
            .toList();
    Table.Outcome outcome =
        table.attempt(
            new Write("commit", keyOf("head"))
                .when("attribute_not_exists(#PK) OR #revision = ?", seen.revision())
                .set(REVISION, seen.revision() + 1)
                .set("size", size)
                .set(PENDING, pending));
    outcome.item().filter(item -> item.has(PENDING)).ifPresent(this::finish);
    return outcome.written();
  }

  public List<String> get(String name) {
    return table.get(keyOf(name)).map(LoggedItems::contentOf).orElse(List.of());
  }

  /** The content of each of these items that has any, in no order. */
  public List<List<String>> getAll(List<String> names) {
    return table.getAll(names.stream().map(this::keyOf).distinct().toList()).stream()
        .map(LoggedItems::contentOf)
        .filter(content -> !content.isEmpty())
        .toList();
  }

  /** The content of up to {@code count} items whose names sort after this one, in order. */
  public List<List<String>> after(String name, int count) {
    return table.above(keyOf(name), count).stream().map(LoggedItems::contentOf).toList();
  }

  public static List<String> contentOf(Item item) {
    return item.has(CONTENT) ? item.texts(CONTENT) : List.of();
  }

  private void finish(Item head) {
    long revision = head.number(REVISION);
    for (List<String> change : head.lists(PENDING)) {
      Write write =
          new Write("put", keyOf(change.get(0)))
              .when("attribute_not_exists(#PK) OR #revision < ?", revision)
              .set(REVISION, revision)
              .set(CONTENT, change.subList(1, change.size()));
      table.write(
          change.size() == 1
              ? write.keptUntil(Instant.now().plus(KEEP_DELETED))
              : write.remove(TableSchema.TTL));
    }
    table.write(new Write("finish", head.key()).when("#revision = ?", revision).remove(PENDING));
  }

  private Key keyOf(String name) {
    return new Key(partition, prefix + name);
  }
}
