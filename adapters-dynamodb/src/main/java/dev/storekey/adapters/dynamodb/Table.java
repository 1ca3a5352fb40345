package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.Store;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemRequest;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.GetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.KeysAndAttributes;
import software.amazon.awssdk.services.dynamodb.model.QueryRequest;
import software.amazon.awssdk.services.dynamodb.model.QueryResponse;

/** The table. Reads are consistent, every page is followed, and failures become one refusal. */
final class Table {
  private static final int BATCH = 100;
  private static final int BATCH_ATTEMPTS = 5;

  private final DynamoDbClient client;
  private final String name;

  /** {@code item} is as the write left it or, if it was not made, as it now is. */
  record Outcome(boolean written, Optional<Item> item) {}

  Table(DynamoDbClient client, String name) {
    this.client = client;
    this.name = name;
  }

  Optional<Item> get(Key key) {
    GetItemResponse found =
        call(
            () ->
                client.getItem(
                    get -> get.tableName(name).key(key.attributes()).consistentRead(true)));
    return found.hasItem() ? Optional.of(new Item(found.item())) : Optional.empty();
  }

  /** Those that exist, in no order. */
  List<Item> getAll(List<Key> keys) {
    List<Item> items = new ArrayList<>();
    for (int from = 0; from < keys.size(); from += BATCH) {
      readBatch(keys.subList(from, Math.min(from + BATCH, keys.size())), items);
    }
    return items;
  }

  /** A whole partition, in order of sort key. */
  List<Item> partition(String partition) {
    return query(
        QueryRequest.builder()
            .consistentRead(true)
            .keyConditionExpression("#partition = :partition")
            .expressionAttributeNames(Map.of("#partition", Key.PARTITION))
            .expressionAttributeValues(Map.of(":partition", Item.valueOf(partition))),
        any -> true,
        Long.MAX_VALUE);
  }

  /**
   * Up to {@code count} items that sort below a key, the highest first: whole, or {@code only} in
   * part.
   */
  List<Item> below(Key key, int count, String... only) {
    QueryRequest.Builder query = range(key, "<").scanIndexForward(false).limit(count);
    if (only.length > 0) {
      Map<String, String> names = new HashMap<>(query.build().expressionAttributeNames());
      Stream.of(only).forEach(name -> names.put("#" + name, name));
      query.expressionAttributeNames(names).projectionExpression("#" + String.join(", #", only));
    }
    return query(query, any -> true, count);
  }

  /** Up to {@code count} items of a partition that sort above a key, the lowest first. */
  List<Item> above(Key key, int count) {
    return query(range(key, ">").limit(count), any -> true, count);
  }

  private static QueryRequest.Builder range(Key key, String comparison) {
    return QueryRequest.builder()
        .consistentRead(true)
        .keyConditionExpression("#partition = :partition AND #sort " + comparison + " :sort")
        .expressionAttributeNames(Map.of("#partition", Key.PARTITION, "#sort", Key.SORT))
        .expressionAttributeValues(
            Map.of(":partition", Item.valueOf(key.partition()), ":sort", Item.valueOf(key.sort())));
  }

  /** A whole list of the index, which may lag. */
  List<Item> listed(String list) {
    return listed(list, " ", any -> true, Long.MAX_VALUE);
  }

  /** Up to {@code count} wanted items of a list, from just after a place. */
  List<Item> listed(String list, String after, Predicate<Item> wanted, long count) {
    return query(
        QueryRequest.builder()
            .indexName(TableSchema.INDEX)
            .limit((int) Math.min(Math.max(count, BATCH), Integer.MAX_VALUE))
            .keyConditionExpression("#list = :list AND #place > :after")
            .expressionAttributeNames(
                Map.of("#list", TableSchema.LIST, "#place", TableSchema.PLACE))
            .expressionAttributeValues(
                Map.of(":list", Item.valueOf(list), ":after", Item.valueOf(after))),
        wanted,
        count);
  }

  /** Scans, so it is for development only. */
  boolean hasAnyPartitionStarting(String prefix) {
    return call(
        () ->
            client.scanPaginator(scan -> scan.tableName(name).consistentRead(true)).items().stream()
                .anyMatch(item -> new Item(item).text(Key.PARTITION).startsWith(prefix)));
  }

  void delete(Key key) {
    call(() -> client.deleteItem(delete -> delete.tableName(name).key(key.attributes())));
  }

  boolean write(Write write) {
    return attempt(write).written();
  }

  Outcome attempt(Write write) {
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

  private List<Item> query(QueryRequest.Builder query, Predicate<Item> wanted, long count) {
    query.tableName(name);
    List<Item> items = new ArrayList<>();
    Map<String, AttributeValue> next = null;
    do {
      QueryRequest request = query.exclusiveStartKey(next).build();
      QueryResponse page = call(() -> client.query(request));
      page.items().stream()
          .map(Item::new)
          .filter(wanted)
          .limit(count - items.size())
          .forEach(items::add);
      // An empty page can still have a successor.
      next = page.lastEvaluatedKey();
    } while (!next.isEmpty() && items.size() < count);
    return items;
  }

  private void readBatch(List<Key> keys, List<Item> into) {
    Map<String, KeysAndAttributes> left =
        Map.of(
            name,
            KeysAndAttributes.builder()
                .keys(keys.stream().map(Key::attributes).toList())
                .consistentRead(true)
                .build());
    for (int attempt = 0; !left.isEmpty(); attempt++) {
      if (attempt == BATCH_ATTEMPTS) {
        throw Store.unavailable(new TimeoutException("DynamoDB kept leaving keys unread"));
      }
      LockSupport.parkNanos(Duration.ofMillis(25L * attempt).toNanos());
      BatchGetItemRequest request = BatchGetItemRequest.builder().requestItems(left).build();
      BatchGetItemResponse batch = call(() -> client.batchGetItem(request));
      batch.responses().getOrDefault(name, List.of()).forEach(item -> into.add(new Item(item)));
      left = batch.unprocessedKeys();
    }
  }

  private static <T> T call(Supplier<T> call) {
    try {
      return call.get();
    } catch (SdkException e) {
      throw Store.unavailable(e);
    }
  }
}
