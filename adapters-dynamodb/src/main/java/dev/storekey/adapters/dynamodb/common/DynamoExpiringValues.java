package dev.storekey.adapters.dynamodb.common;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.CommonMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.store.Stored;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record DynamoExpiringValues(Table table) implements ExpiringValues {
  public static final Mapping<Stored.ExpiringValue> MAPPING =
      CommonMappings.EXPIRING_VALUE.storedAs(
          Layout.SAME.deriving("key", Partition.EXPIRING::idIn).renaming("value", "content"));

  @Override
  public void put(String key, String value, Instant expiresAt) {
    table.write(holding("put", key, value, expiresAt));
  }

  @Override
  public Optional<String> get(String key, Instant now) {
    return liveAt(Key.ofExpiringValue(key), now);
  }

  @Override
  public boolean replace(
      String key, @Nullable String expected, String value, Instant now, Instant expiresAt) {
    Write write = holding("replace", key, value, expiresAt);
    return table.write(
        expected == null
            ? write.when("attribute_not_exists(#content) OR #expires_at <= ?", now)
            : write.when("#content = ? AND #expires_at > ?", expected, now));
  }

  /** Empties the item, and leaves its removal to its {@code ttl}. */
  @Override
  public Optional<String> take(String key, Instant now) {
    Key place = Key.ofExpiringValue(key);
    return liveAt(place, now)
        .filter(
            value ->
                table.write(
                    Write.change("take", place).when("#content = ?", value).remove("content")));
  }

  private Optional<String> liveAt(Key place, Instant now) {
    return table
        .get(place)
        .filter(item -> now.isBefore(item.time("expires_at")))
        .map(item -> item.textOrNull("content"));
  }

  private static Write holding(String kind, String key, String value, Instant expiresAt) {
    return new Write(kind, Key.ofExpiringValue(key))
        .storing(MAPPING, new Stored.ExpiringValue(key, value, expiresAt))
        .keptUntil(expiresAt);
  }
}
