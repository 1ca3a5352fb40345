package dev.storekey.adapters.memory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Records of one kind by key, with conditional writes. A condition must not call another table. */
final class Table<K, V extends Record> {
  private final Map<K, V> records = new LinkedHashMap<>();

  synchronized boolean add(K key, V value) {
    return records.putIfAbsent(key, value) == null;
  }

  synchronized void put(K key, V value) {
    records.put(key, value);
  }

  synchronized Optional<V> find(K key) {
    return Optional.ofNullable(records.get(key));
  }

  synchronized boolean updateIf(K key, Predicate<V> condition, UnaryOperator<V> change) {
    Optional<V> changed = find(key).filter(condition).map(change);
    changed.ifPresent(value -> records.put(key, value));
    return changed.isPresent();
  }

  /** Stores {@code first} if the key has no record, and otherwise changes the one that it has. */
  synchronized void upsert(K key, V first, UnaryOperator<V> change) {
    records.merge(key, first, (old, any) -> change.apply(old));
  }

  synchronized List<V> where(Predicate<? super V> condition) {
    return records.values().stream().filter(condition).toList();
  }

  List<V> all() {
    return where(any -> true);
  }

  synchronized Optional<V> remove(K key) {
    return Optional.ofNullable(records.remove(key));
  }

  synchronized boolean removeIf(Predicate<? super V> condition) {
    return records.values().removeIf(condition);
  }
}
