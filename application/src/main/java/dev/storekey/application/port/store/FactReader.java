package dev.storekey.application.port.store;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads many {@link Fact}s in one round trip, for a store that is across a network. */
public non-sealed interface FactReader extends FactSource {

  /** Reads up to {@link #maxFacts()} facts. It sees every write that returned before this call. */
  Found read(Set<Fact<?>> facts);

  /**
   * The fact as an earlier read gave it, or null if that was not kept. It may be out of date: it is
   * still true only if a new read gives the very same object.
   */
  <T> @Nullable T lastSeen(Fact<T> fact);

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
