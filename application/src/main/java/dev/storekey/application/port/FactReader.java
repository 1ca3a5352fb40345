package dev.storekey.application.port;

import java.util.Set;

/** Reads many {@link Fact}s in one round trip, for a store that is across a network. */
public interface FactReader {
  /** What one read found. Several threads use it at once. */
  interface Found {
    /**
     * The value of a fact that was asked for. A record that is damaged, or that the store left
     * unread, throws here, so that it fails only those who need it.
     */
    <T> T get(Fact<T> fact);

    /** Whether the store left the fact unread, and asks to be asked again after a pause. */
    default boolean putOff(Fact<?> fact) {
      return false;
    }
  }

  /** Reads up to {@link #maxFacts()} facts. It sees every write that returned before this call. */
  Found read(Set<Fact<?>> facts);

  /** How many facts fit in one round trip. */
  int maxFacts();

  /** How many reads may be under way at once. */
  int maxReads();

  /**
   * How many reads may be under way before the next must be full, or wait. Fewer make larger
   * batches, and longer waits.
   */
  int maxPartlyFullReads();
}
