package dev.storekey.adapters.memory;

import dev.storekey.application.port.common.ExpiringValues;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

final class MemoryExpiringValues implements ExpiringValues {
  private final Map<String, Map.Entry<String, Instant>> values = new ConcurrentHashMap<>();

  @Override
  public synchronized void put(String key, String value, Instant expiresAt) {
    values.put(key, Map.entry(value, expiresAt));
  }

  @Override
  public synchronized Optional<String> get(String key, Instant now) {
    return Optional.ofNullable(values.get(key))
        .filter(kept -> now.isBefore(kept.getValue()))
        .map(Map.Entry::getKey);
  }

  @Override
  public synchronized boolean replace(
      String key, String expected, String value, Instant now, Instant expiresAt) {
    boolean unchanged = get(key, now).equals(Optional.ofNullable(expected));
    if (unchanged) {
      put(key, value, expiresAt);
    }
    return unchanged;
  }

  @Override
  public Optional<String> take(String key, Instant now) {
    return Optional.ofNullable(values.remove(key))
        .filter(kept -> now.isBefore(kept.getValue()))
        .map(Map.Entry::getKey);
  }
}
