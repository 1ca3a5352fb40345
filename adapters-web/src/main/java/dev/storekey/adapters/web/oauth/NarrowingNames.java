package dev.storekey.adapters.web.oauth;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Recognises a parameter by which a client may be asking for less. OAuth says to ignore unknown
 * parameters, but ignoring {@code shops} for {@code shop} would grant every shop.
 */
final class NarrowingNames {
  /** Storekey's own words, and those of RFC 8693, RFC 8707 and RFC 9396. */
  private static final Pattern NARROWING =
      Pattern.compile(
          "scop|shop|store|account|tenant|workspace|audience|resource|actor|expir|authorization.?details");

  private static final List<String> WORDS = List.of("scope", "shop");

  private NarrowingNames() {}

  static boolean include(String parameter) {
    String name = parameter.toLowerCase(Locale.ROOT);
    return NARROWING.matcher(name).find() || WORDS.stream().anyMatch(word -> isTypoOf(word, name));
  }

  /** Whether the name has about the word's length, and lacks at most one of its letters. */
  private static boolean isTypoOf(String word, String name) {
    return Math.abs(word.length() - name.length()) <= 1
        && word.chars().filter(letter -> name.indexOf(letter) < 0).count() <= 1;
  }
}
