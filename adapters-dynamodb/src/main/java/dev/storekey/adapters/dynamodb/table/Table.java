package dev.storekey.adapters.dynamodb.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.store.Store;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.GetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.QueryRequest;
import software.amazon.awssdk.services.dynamodb.model.QueryResponse;
import software.amazon.awssdk.services.dynamodb.model.ScanRequest;
import software.amazon.awssdk.services.dynamodb.model.ScanResponse;

/**
 * Access to the DynamoDB table. Reads are strongly consistent. Queries follow DynamoDB's
 * pagination, and SDK failures become a {@code store_unavailable} refusal.
 */
public final class Table {

  private static final int BATCH = 100;
  private static final int SCAN_BATCH = 250;
  private static final int BATCH_ATTEMPTS = 5;
  private static final int MAX_SORT_KEY_BYTES = 1024;

  private final DynamoDbClient client;
  private final String name;

  /** {@code item} is the item after the write or, if the condition failed, as it is now. */
  public record Outcome(boolean written, Optional<Item> item) {}

  /** Sees the writes that one thread makes. */
  public interface Watcher {
    /** Makes the write, to which it may add, by calling {@code attempt}. */
    Outcome around(Write write, Supplier<Outcome> attempt);

    void beforeDeleting(Key key);
  }

  @SuppressWarnings("ThreadLocalUsage") // There is one table, and a value is removed after its use.
  private final ThreadLocal<@Nullable Watcher> watchers = new ThreadLocal<>();

  public Table(DynamoDbClient client, String name) {
    this.client = client;
    this.name = name;
  }

  public String name() {
    return name;
  }

  public Optional<Item> get(Key key) {
    GetItemResponse found =
        call(
            () ->
                client.getItem(
                    get -> get.tableName(name).key(key.attributes()).consistentRead(true)));
    return found.hasItem() ? Optional.of(new Item(found.item())) : Optional.empty();
  }

  /** The items with these keys, in no order. Keys that have no item are skipped. */
  public List<Item> getAll(List<Key> keys) {
    List<Item> items = new ArrayList<>();
    for (int from = 0; from < keys.size(); from += BatchRead.MAX_KEYS) {
      Set<Key> some =
          new LinkedHashSet<>(keys.subList(from, Math.min(from + BatchRead.MAX_KEYS, keys.size())));
      BatchRead read = getBatch(some);
      some.forEach(key -> read.get(key).ifPresent(items::add));
    }
    return items;
  }

  public BatchRead getBatch(Set<Key> keys) {
    return BatchRead.of(client, name, keys, BATCH_ATTEMPTS);
  }

  /** Does not ask again for keys that are left unprocessed, so that the others need not wait. */
  public BatchRead getBatchOnce(Set<Key> keys) {
    return BatchRead.of(client, name, keys, 1);
  }

  /** A whole partition, in order of sort key. */
  public List<Item> partition(String partition) {
    return partition(partition, "", Integer.MAX_VALUE).toList();
  }

  /**
   * The items of a partition whose sort key is greater than {@code after}, or all of them if that
   * is empty. They are read lazily, as in {@link #query}.
   */
  public Stream<Item> partition(String partition, String after, int batch) {
    QueryRequest.Builder all =
        QueryRequest.builder()
            .consistentRead(true)
            .keyConditionExpression("#partition = :partition")
            .expressionAttributeNames(Map.of("#partition", Key.PARTITION))
            .expressionAttributeValues(Map.of(":partition", Item.valueOf(partition)));
    return query(after.isEmpty() ? all : range(new Key(partition, after), ">"), batch);
  }

  /**
   * Up to {@code count} items that sort below a key, the highest first. If {@code only} names any
   * attributes, just those are read.
   */
  public List<Item> below(Key key, int count, String... only) {
    QueryRequest.Builder query = range(key, "<").scanIndexForward(false);
    if (only.length > 0) {
      Map<String, String> names = new HashMap<>(query.build().expressionAttributeNames());
      Stream.of(only).forEach(name -> names.put("#" + name, name));
      query.expressionAttributeNames(names).projectionExpression("#" + String.join(", #", only));
    }
    return query(query, count).limit(count).toList();
  }

  /** Up to {@code count} items of a partition that sort above a key, the lowest first. */
  public List<Item> above(Key key, int count) {
    return partition(key.partition(), key.sort(), count).limit(count).toList();
  }

  private static QueryRequest.Builder range(Key key, String comparison) {
    return QueryRequest.builder()
        .consistentRead(true)
        .keyConditionExpression("#partition = :partition AND #sort " + comparison + " :sort")
        .expressionAttributeNames(Map.of("#partition", Key.PARTITION, "#sort", Key.SORT))
        .expressionAttributeValues(
            Map.of(":partition", Item.valueOf(key.partition()), ":sort", boundOf(key.sort())));
  }

  /** A bound of a query, cut to the size of a sort key, since a made-up cursor can be longer. */
  static AttributeValue boundOf(String sortKey) {
    CharBuffer text = CharBuffer.wrap(sortKey);
    UTF_8.newEncoder().encode(text, ByteBuffer.allocate(MAX_SORT_KEY_BYTES), true);
    return Item.valueOf(text.flip().toString());
  }

  /** The table's index, whose partitions are lists. */
  public Index index() {
    return new Index(this);
  }

  /** Every item of the table, in no order. They are read as the stream is consumed. */
  public Stream<Item> scan() {
    Function<ScanRequest.Builder, ScanResponse> read =
        scan ->
            call(
                () ->
                    client.scan(
                        scan.tableName(name).consistentRead(true).limit(SCAN_BATCH).build()));
    Iterator<ScanResponse> pages =
        Stream.iterate(
                Optional.of(read.apply(ScanRequest.builder())),
                Optional::isPresent,
                last ->
                    last.map(ScanResponse::lastEvaluatedKey)
                        .filter(next -> !next.isEmpty())
                        .map(next -> read.apply(ScanRequest.builder().exclusiveStartKey(next))))
            .map(Optional::orElseThrow)
            .iterator();
    return Lazily.flatten(pages, page -> page.items().stream().map(Item::new));
  }

  /** Deletes the item if it meets the conditions of the write. A retry by the SDK returns false. */
  public boolean deleteIf(Write conditions) {
    return call(
        () -> {
          try {
            client.deleteItem(conditions.asDeletion(name));
            return true;
          } catch (ConditionalCheckFailedException e) {
            return false;
          }
        });
  }

  public void delete(Key key) {
    Optional.ofNullable(watchers.get()).ifPresent(watcher -> watcher.beforeDeleting(key));
    call(() -> client.deleteItem(delete -> delete.tableName(name).key(key.attributes())));
  }

  public boolean write(Write write) {
    return attempt(write).written();
  }

  public <T> T watchedBy(Watcher watcher, Supplier<T> writes) {
    Watcher outer = watchers.get();
    watchers.set(watcher);
    try {
      return writes.get();
    } finally {
      watchers.set(outer);
    }
  }

  public Outcome attempt(Write write) {
    Watcher watcher = watchers.get();
    return watcher == null ? send(write) : watcher.around(write, () -> send(write));
  }

  private Outcome send(Write write) {
    return call(
        () -> {
          try {
            return new Outcome(
                true, Optional.of(new Item(client.updateItem(write.request(name)).attributes())));
          } catch (ConditionalCheckFailedException e) {
            Optional<Item> item = get(write.key());
            return new Outcome(item.filter(write::hasMarked).isPresent(), item);
          }
        });
  }

  /**
   * Reads as the stream is consumed: {@code batch} items in the first call, and at least {@link
   * #BATCH} in each later one. An empty page may still be followed by more pages.
   */
  public Stream<Item> query(QueryRequest.Builder query, int batch) {
    Supplier<QueryResponse> read = () -> call(() -> client.query(query.build()));
    query.tableName(name).limit(batch);
    return Stream.iterate(
            Optional.of(read.get()),
            Optional::isPresent,
            last -> {
              Map<String, AttributeValue> next = last.orElseThrow().lastEvaluatedKey();
              query.exclusiveStartKey(next).limit(Math.max(batch, BATCH));
              return next.isEmpty() ? Optional.empty() : Optional.of(read.get());
            })
        .flatMap(page -> page.orElseThrow().items().stream())
        .map(Item::new);
  }

  private static <T> T call(Supplier<T> call) {
    try {
      return call.get();
    } catch (SdkException e) {
      throw Store.unavailable(e);
    }
  }
}
