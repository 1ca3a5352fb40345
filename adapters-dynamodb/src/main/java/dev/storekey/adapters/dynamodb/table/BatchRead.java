package dev.storekey.adapters.dynamodb.table;

import static java.util.stream.Collectors.toSet;

import dev.storekey.application.port.store.Store;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.KeysAndAttributes;

/**
 * The result of one {@code BatchGetItem} and its retries. DynamoDB may leave some keys unprocessed,
 * such as those of a throttled partition. If they stay so, only they are unavailable.
 */
public final class BatchRead {
  /** DynamoDB's limit. It also refuses a request that names one key twice. */
  public static final int MAX_KEYS = 100;

  private static final Duration BACKOFF = Duration.ofMillis(25);

  private final Map<Key, Item> found = new HashMap<>();
  private Set<Key> unread;
  private @Nullable SdkException failure;

  private BatchRead(Set<Key> keys) {
    this.unread = keys;
  }

  static BatchRead of(DynamoDbClient client, String table, Set<Key> keys, int attempts) {
    BatchRead read = new BatchRead(keys);
    for (int attempt = 0; attempt < attempts && !read.unread.isEmpty(); attempt++) {
      LockSupport.parkNanos(BACKOFF.toNanos() * attempt);
      try {
        read.fetchUnread(client, table);
      } catch (SdkException e) {
        read.failure = e; // The SDK has retried it already.
        break;
      }
    }
    return read;
  }

  /** Whether DynamoDB answered, and left this key for later. */
  public boolean putOff(Key key) {
    return failure == null && unread.contains(key);
  }

  /** Throws if the key was left unread. */
  public Optional<Item> get(Key key) {
    if (unread.contains(key)) {
      throw Store.unavailable(
          failure != null ? failure : new TimeoutException("DynamoDB kept leaving keys unread"));
    }
    return Optional.ofNullable(found.get(key));
  }

  private void fetchUnread(DynamoDbClient client, String table) {
    KeysAndAttributes keys =
        KeysAndAttributes.builder()
            .keys(unread.stream().map(Key::attributes).toList())
            .consistentRead(true)
            .build();
    BatchGetItemResponse reply = client.batchGetItem(get -> get.requestItems(Map.of(table, keys)));
    reply.responses().getOrDefault(table, List.of()).stream()
        .map(Item::new)
        .forEach(item -> found.put(item.key(), item));
    unread =
        Stream.ofNullable(reply.unprocessedKeys().get(table))
            .flatMap(left -> left.keys().stream())
            .map(key -> new Item(key).key())
            .collect(toSet());
  }
}
