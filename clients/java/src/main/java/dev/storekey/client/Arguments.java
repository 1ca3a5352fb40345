package dev.storekey.client;

import org.jspecify.annotations.Nullable;

/** Checks what the application passes in. No message repeats it. */
final class Arguments {
  private Arguments() {}

  static String requireText(String what, @Nullable String text) {
    if (text == null || text.isBlank()) {
      throw new IllegalArgumentException(what + " must not be null or blank.");
    }
    return text;
  }

  static boolean fitsAHeader(String text) {
    return text.chars().allMatch(c -> c == '\t' || (c >= ' ' && c <= '~'));
  }
}
