package dev.storekey.application.dump;

import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * One kind of record in a dump.
 *
 * @param load puts a record in a store, and is safe to repeat
 */
record Kind<T extends Record>(Mapping<T> mapping, BiConsumer<T, Store> load) {
  /** A kind that no ordinary port can store as it is. */
  static <T extends Record & Stored.Raw> Kind<T> raw(Mapping<T> mapping) {
    return new Kind<>(mapping, (record, store) -> store.dumps().restore(record));
  }

  String name() {
    return mapping.name();
  }

  Fields fieldsOf(Record record) {
    return Fields.of(mapping, mapping.type().cast(record));
  }

  /** Reads the record now, and returns the write that stores it. */
  Consumer<Store> loadOf(Fields fields) {
    T record = mapping.read(fields);
    return store -> load.accept(record, store);
  }
}
