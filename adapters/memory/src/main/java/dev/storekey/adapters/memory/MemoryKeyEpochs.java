package dev.storekey.adapters.memory;

import dev.storekey.application.port.session.KeyEpochs;
import java.util.concurrent.atomic.AtomicLong;

final class MemoryKeyEpochs implements KeyEpochs {
  private final AtomicLong epoch = new AtomicLong();

  @Override
  public long current() {
    return epoch.get();
  }

  @Override
  public void advance(long floor) {
    epoch.updateAndGet(before -> Math.max(before + 1, floor));
  }
}
