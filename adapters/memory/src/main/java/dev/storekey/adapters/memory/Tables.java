package dev.storekey.adapters.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Every table of one store, so that a dump or an erasure misses none. */
final class Tables {
  private final List<Table<?, ?>> all = new ArrayList<>();

  <K, V extends Record> Table<K, V> create() {
    Table<K, V> table = new Table<>();
    all.add(table);
    return table;
  }

  Stream<Record> records() {
    return all.stream().flatMap(table -> table.all().stream());
  }

  void removeIf(Predicate<Record> condition) {
    all.forEach(table -> table.removeIf(condition));
  }
}
