package dev.storekey.application.port.store;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole store as a series of records, for moving it to another. No server may be using it. */
public interface Dumps {
  /**
   * How far a load has got.
   *
   * @param dump identifies the file
   * @param records how many of its records are stored
   */
  record Progress(String dump, long records) {}

  /**
   * Every record, read as the stream is consumed: values of the domain, and those in {@link
   * Stored}. The accounts come before all the rest.
   */
  Stream<Record> all();

  /** The names of the operator's own tables in tenants' schemas, which {@link #all} leaves out. */
  List<String> foreignTables();

  boolean isEmpty();

  void restore(Stored.Raw record);

  /** Present from the start of a load to its end. */
  Optional<Progress> unfinishedLoad();

  /**
   * Makes the writes, in any order, and then stores the progress. A store with transactions uses
   * one.
   *
   * @param progress null if the load is now complete
   */
  void load(List<Runnable> writes, @Nullable Progress progress);
}
