package dev.storekey.adapters.memory;

import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.Store;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads facts as a store across a network does, away from the caller's thread, so that a test can
 * make it slow.
 */
record MemoryFacts(Store store) implements FactReader, FactSource.Found {
  @Override
  public Found read(Set<Fact<?>> facts) {
    return this;
  }

  @Override
  public <T> @Nullable T lastSeen(Fact<T> fact) {
    return null;
  }

  @Override
  public <T> T get(Fact<T> fact) {
    return fact.in(store);
  }

  @Override
  public int maxFacts() {
    return 1000;
  }

  @Override
  public int maxReads() {
    return 16;
  }

  @Override
  public int maxPartlyFullReads() {
    return maxReads();
  }
}
