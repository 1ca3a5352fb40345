package dev.storekey.adapters.memory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Items by key, with the conditional writes that the real stores have. */
public final class Table<K, V> {
  private final Map<K, V> items = new HashMap<>();

  synchronized boolean add(K key, V value) {
    return items.putIfAbsent(key, value) == null;
  }

  synchronized Optional<V> find(K key) {
    return Optional.ofNullable(items.get(key));
  }

  synchronized boolean updateIf(K key, Predicate<V> condition, UnaryOperator<V> change) {
    Optional<V> changed = find(key).filter(condition).map(change);
    changed.ifPresent(value -> items.put(key, value));
    return changed.isPresent();
  }

  synchronized List<V> where(Predicate<V> condition) {
    return items.values().stream().filter(condition).toList();
  }

  synchronized boolean removeIf(Predicate<V> condition) {
    return items.values().removeIf(condition);
  }
}
