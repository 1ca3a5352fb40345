package dev.storekey.adapters.keys;

import java.util.Optional;

/** Where the key ring is kept. Its methods throw {@link KeyRingException}; none falls back. */
public interface KeyRingSource {

  /** Empty if no ring has been made yet. */
  Optional<KeyRing> read();

  /** Stores a first ring; false if there is one, which is left as it is. */
  boolean create(KeyRing ring);

  /**
   * Stores {@code next}, unless another ring has reached its serial first.
   *
   * @return that other ring; empty if {@code next} was stored
   */
  Optional<KeyRing> advanceTo(KeyRing next);

  default KeyRing require() {
    return read()
        .orElseThrow(
            () ->
                new KeyRingException(
                    "holds no key ring; put yours back, or make a first one with `storekey keys init`"));
  }
}
