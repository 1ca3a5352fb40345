package dev.storekey.adapters.keys;

import java.util.Optional;

/**
 * Where the key ring is kept. On failure, methods throw {@link KeyRingException} and never fall
 * back to another source.
 */
public interface KeyRingSource {

  /** Empty if no ring has been made yet. */
  Optional<KeyRing> read();

  /** Stores the first ring. Returns false, and changes nothing, if a ring already exists. */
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
