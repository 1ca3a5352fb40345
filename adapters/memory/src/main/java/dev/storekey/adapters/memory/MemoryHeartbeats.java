package dev.storekey.adapters.memory;

import dev.storekey.application.port.store.Heartbeats;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

final class MemoryHeartbeats implements Heartbeats {
  private volatile @Nullable String last;

  @Override
  public void beat(String mark) {
    last = mark;
  }

  @Override
  public Optional<String> last() {
    return Optional.ofNullable(last);
  }
}
