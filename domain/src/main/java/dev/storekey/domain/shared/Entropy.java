package dev.storekey.domain.shared;

import java.util.HexFormat;

/** Randomness, which comes into the core from outside, as time does. */
@FunctionalInterface
public interface Entropy {

  /** Fills the array with bytes that nobody can predict. */
  void fill(byte[] bytes);

  default byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    fill(bytes);
    return bytes;
  }

  /** 128 bits in hex: an id that has never been used. */
  default String newId() {
    return HexFormat.of().formatHex(bytes(16));
  }

  /** Whether {@link #newId} could have given this text. */
  static boolean isId(String text) {
    return text.length() == 32 && Alphabet.HEX.matches(text);
  }

  /** 256 bits in hex. */
  default Secret newSecret() {
    return new Secret(newId() + newId());
  }
}
