package dev.storekey.application.dump;

import dev.storekey.application.port.store.Dumps;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.Reason;
import java.util.List;
import java.util.stream.Stream;

/** Reads all that a store holds, in a form that belongs to no particular store. */
public final class DumpStore {
  private final Dumps dumps;

  public DumpStore(Store store) {
    this.dumps = store.dumps();
  }

  /** The accounts come first. They are read as the stream is consumed. */
  public Stream<Fields> records() {
    if (dumps.unfinishedLoad().isPresent()) {
      throw Reason.INVALID_REQUEST.because("The store is half loaded. Finish that load first.");
    }
    return dumps.all().map(record -> Kinds.of(record).fieldsOf(record));
  }

  /** The operator's own tables, which are not among the records. */
  public List<String> foreignTables() {
    return dumps.foreignTables();
  }
}
