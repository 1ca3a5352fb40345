package dev.storekey.domain.shared;

import java.util.regex.Pattern;

/**
 * A set of ASCII characters. It stands in for a regular expression in the checks that every request
 * makes, where one would cost more than the rest of the work.
 */
public final class Alphabet {
  private static final int ASCII = 128;

  /** Hex digits, in lower case. */
  public static final Alphabet HEX = new Alphabet("[0-9a-f]");

  private final boolean[] members = new boolean[ASCII];

  /** Takes a regular expression for one character, such as {@code [a-z_]}. */
  public Alphabet(String characterClass) {
    Pattern pattern = Pattern.compile(characterClass);
    for (char c = 0; c < ASCII; c++) {
      members[c] = pattern.matcher(String.valueOf(c)).matches();
    }
  }

  public boolean has(char c) {
    return c < ASCII && members[c];
  }

  /** Whether the text has no other characters. Empty text has none. */
  public boolean matches(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!has(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
