package dev.storekey.application.dump;

import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One kind of record in a dump: how it is written and read, and how it is put in a store. The names
 * of kinds and fields are in users' files, so they must not change. A new field needs a default.
 *
 * @param write adds the record's fields to those that it is given
 * @param load is safe to repeat
 */
record Kind<T extends Record>(
    String name,
    Class<T> type,
    BiFunction<T, Fields, Fields> write,
    Function<Fields, T> read,
    BiConsumer<T, Store> load) {

  Fields fieldsOf(Record record) {
    return write.apply(type.cast(record), Fields.ofType(name));
  }

  /** Reads the record now, and returns the write that stores it. */
  Consumer<Store> loadOf(Fields fields) {
    T record = read.apply(fields);
    return store -> load.accept(record, store);
  }

  static void restore(Stored.Raw record, Store store) {
    store.dumps().orElseThrow().restore(record);
  }
}
