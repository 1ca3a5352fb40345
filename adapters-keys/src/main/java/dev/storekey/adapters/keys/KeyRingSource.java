package dev.storekey.adapters.keys;

import java.util.Optional;

/** Where the key ring is kept. Its methods throw {@link KeyRingException}; none falls back. */
public interface KeyRingSource {

  /** Empty if no ring has been made yet. */
  Optional<KeyRing> read();

  /** Stores a first ring; false if there is one, which is left as it is. */
  boolean create(KeyRing ring);

  /** Stores {@code next} if the ring before it is still the stored one; false if it is not. */
  boolean advanceTo(KeyRing next);

  default KeyRing require() {
    return read()
        .orElseThrow(
            () -> new KeyRingException("holds no key ring; make one with `storekey keys init`"));
  }
}
