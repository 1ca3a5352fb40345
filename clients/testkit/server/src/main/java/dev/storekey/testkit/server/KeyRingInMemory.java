package dev.storekey.testkit.server;

import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.keys.KeyRingSource;
import java.util.Optional;

/** A new key ring, which can be rotated. */
final class KeyRingInMemory implements KeyRingSource {
  private KeyRing ring = KeyRing.generate();

  @Override
  public synchronized Optional<KeyRing> read() {
    return Optional.of(ring);
  }

  @Override
  public boolean create(KeyRing first) {
    return false;
  }

  @Override
  public synchronized Optional<KeyRing> advanceTo(KeyRing next) {
    if (ring.serial() >= next.serial()) {
      return Optional.of(ring);
    }
    ring = next;
    return Optional.empty();
  }
}
