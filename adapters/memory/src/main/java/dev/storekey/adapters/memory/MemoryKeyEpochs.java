package dev.storekey.adapters.memory;

import dev.storekey.application.port.session.KeyEpochs;
import dev.storekey.application.port.store.Stored;

record MemoryKeyEpochs(Table<String, Stored.KeyEpoch> epochs) implements KeyEpochs {
  private static final String ONLY = "";

  @Override
  public long current() {
    return epochs.find(ONLY).map(Stored.KeyEpoch::epoch).orElse(0L);
  }

  @Override
  public synchronized void advance(long floor) {
    epochs.put(ONLY, new Stored.KeyEpoch(Math.max(current() + 1, floor)));
  }
}
