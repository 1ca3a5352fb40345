package dev.storekey.domain.shared;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What any one-line text must satisfy before it is stored, logged or shown. */
public final class Text {
  /** The most characters that a name may have. */
  public static final int NAME_LENGTH = 200;

  /**
   * The character that a decoder substitutes for invalid bytes. Allowing it would make different
   * ids equal.
   */
  private static final char UNDECODABLE = '\uFFFD';

  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Z}&&[^ \\t\\r\\n]]");

  private static final Pattern REORDERING =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");
  private static final Alphabet VISIBLE_ASCII = new Alphabet("[!-~]");
  private static final Alphabet PRINTABLE_ASCII = new Alphabet("[ -~]");

  private Text() {}

  /** A name that a person typed, less the spaces around it. */
  public static String name(String field, String value) {
    return line(field, value.strip(), NAME_LENGTH);
  }

  /** Validates an id. Ids are compared exactly, so surrounding spaces are refused, not trimmed. */
  public static String id(String field, String value, int maxLength) {
    // Every check builds several ids, and nearly all are visible ASCII.
    if (!value.isEmpty() && value.length() <= maxLength && VISIBLE_ASCII.matches(value)) {
      return value;
    }
    line(field, value, maxLength);
    if (value.strip().length() != value.length()) {
      throw Refusal.invalid(field, "must not begin or end with a space");
    }
    if (value.indexOf(UNDECODABLE) >= 0) {
      throw Refusal.invalid(field, "must be valid UTF-8");
    }
    return value;
  }

  /** For text that is only displayed: truncates it and drops unprintable characters. */
  public static String clipped(String value, int maxLength) {
    if (value.length() <= maxLength && PRINTABLE_ASCII.matches(value)) {
      return value;
    }
    return value
        .codePoints()
        .filter(Text::isPrintable)
        .limit(maxLength)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  /**
   * For a person's text among our own words: clipped with an ellipsis, and unable to reorder them.
   */
  public static String shortened(String value, int maxLength) {
    return withoutReordering(clipped(value, maxLength))
        + (value.codePointCount(0, value.length()) > maxLength ? "…" : "");
  }

  /** A sentence that is to be part of another. */
  public static String withoutFullStop(String sentence) {
    return sentence.replaceFirst("\\.$", "");
  }

  /** The one spelling of all texts that differ only in case or Unicode form. */
  public static String folded(String value) {
    // A final sigma has a lower case of its own, which would keep a word from beginning a longer
    // one.
    return Normalizer.normalize(value, Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT)
        .replace('\u03C2', '\u03C3');
  }

  /**
   * Names the first character that cannot be seen, other than plain white space, as in "U+200B ZERO
   * WIDTH SPACE". Such characters come with text that was copied from a web page.
   */
  public static Optional<String> invisibleIn(String value) {
    return INVISIBLE
        .matcher(value)
        .results()
        .map(found -> found.group().codePointAt(0))
        .map(character -> "U+%04X %s".formatted(character, Character.getName(character)))
        .findFirst();
  }

  private static String line(String field, String value, int maxLength) {
    if (value.isBlank()) {
      throw Refusal.invalid(field, "must not be empty");
    }
    if (value.codePointCount(0, value.length()) > maxLength) {
      throw Refusal.invalid(field, "must be at most " + maxLength + " characters");
    }
    for (int i = 0; i < value.length(); ) {
      int codePoint = value.codePointAt(i);
      if (!isPrintable(codePoint)) {
        throw Refusal.invalid(field, "must be one line of text, without control characters");
      }
      i += Character.charCount(codePoint);
    }
    return value;
  }

  /** Half a surrogate pair has no UTF-8 form, so a store would give back some other text. */
  private static boolean isPrintable(int codePoint) {
    return !Character.isISOControl(codePoint)
        && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
  }

  /** The text, less any character that could hide or reorder the text around it. */
  public static String withoutReordering(String value) {
    return REORDERING.matcher(value).replaceAll("");
  }
}
