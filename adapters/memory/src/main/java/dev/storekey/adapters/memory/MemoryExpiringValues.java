package dev.storekey.adapters.memory;

import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.store.Stored;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

record MemoryExpiringValues(Table<String, Stored.ExpiringValue> values) implements ExpiringValues {

  @Override
  public synchronized void put(String key, String value, Instant expiresAt) {
    values.put(key, new Stored.ExpiringValue(key, value, expiresAt));
  }

  @Override
  public Optional<String> get(String key, Instant now) {
    return liveAt(now, values.find(key));
  }

  @Override
  public synchronized boolean replace(
      String key, @Nullable String expected, String value, Instant now, Instant expiresAt) {
    boolean unchanged = get(key, now).equals(Optional.ofNullable(expected));
    if (unchanged) {
      put(key, value, expiresAt);
    }
    return unchanged;
  }

  @Override
  public synchronized Optional<String> take(String key, Instant now) {
    return liveAt(now, values.remove(key));
  }

  void removeExpiredAt(Instant now) {
    values.removeIf(stored -> !now.isBefore(stored.expiresAt()));
  }

  private static Optional<String> liveAt(Instant now, Optional<Stored.ExpiringValue> found) {
    return found
        .filter(stored -> now.isBefore(stored.expiresAt()))
        .map(Stored.ExpiringValue::value);
  }
}
