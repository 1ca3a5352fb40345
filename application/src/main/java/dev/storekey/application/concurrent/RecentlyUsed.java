package dev.storekey.application.concurrent;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A bounded map that keeps at least the entries used most recently. Any other may be dropped, and
 * nothing tells it of another node's writes.
 */
public final class RecentlyUsed<K, V> {
  private final int kept;
  private volatile Map<K, V> newer = new ConcurrentHashMap<>();
  private volatile Map<K, V> older = Map.of();

  /** Keeps the last {@code kept} entries, and at most twice as many. */
  public RecentlyUsed(int kept) {
    this.kept = kept;
  }

  public Optional<V> get(K key) {
    V value = newer.get(key);
    if (value == null) {
      value = older.get(key);
      if (value != null) {
        put(key, value);
      }
    }
    return Optional.ofNullable(value);
  }

  public synchronized void put(K key, V value) {
    newer.put(key, value);
    if (newer.size() >= kept) {
      older = newer;
      newer = new ConcurrentHashMap<>();
    }
  }
}
