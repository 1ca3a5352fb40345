package dev.storekey.application.fake;

import dev.storekey.application.port.KeyEpochs;
import java.util.concurrent.atomic.AtomicLong;

final class FakeKeyEpochs implements KeyEpochs {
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
