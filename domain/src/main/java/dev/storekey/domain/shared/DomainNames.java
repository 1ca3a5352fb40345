package dev.storekey.domain.shared;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The one spelling in which domains are compared: ASCII, as DNS has it and as a browser's address
 * bar makes it (UTS 46, without transitional processing).
 *
 * <p>{@code java.net.IDN} follows an older standard, which turns {@code straße.de} into {@code
 * strasse.de}. Those two can have different owners.
 */
public final class DomainNames {
  public static final int MAX_LENGTH = 253;

  private static final Pattern HOST_NAME = Pattern.compile("[a-z0-9-]++(\\.[a-z0-9-]++)*+");

  /** Soft hyphens, spaces of no width and variation selectors, which are no part of a name. */
  private static final Pattern IGNORED =
      Pattern.compile(
          "[\\u00AD\\u034F\\u180B-\\u180D\\u200B\\u2060\\u2064\\uFE00-\\uFE0F\\uFEFF\\x{E0100}-\\x{E01EF}]");

  /** Letters in their own right, which a trip through upper case would turn into ss, σ and i. */
  private static final String KEPT_LETTERS = "ßςı";

  private static final char IDEOGRAPHIC_FULL_STOP = '。';

  private DomainNames() {}

  /**
   * In lower case and punycode, with no final dot. It never fails, and changes nothing the second
   * time: text that DNS could not hold is only put in lower case.
   */
  public static String canonical(String domain) {
    String ascii =
        Stream.of(mapped(domain).replaceFirst("\\.$", "").split("\\.", -1))
            .map(Punycode::encode)
            .collect(joining("."));
    return ascii.length() <= MAX_LENGTH && HOST_NAME.matcher(ascii).matches()
        ? ascii
        : Normalizer.normalize(domain, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private static String mapped(String domain) {
    String folded =
        Normalizer.normalize(IGNORED.matcher(domain).replaceAll(""), Normalizer.Form.NFKC)
            .codePoints()
            .mapToObj(DomainNames::caseFolded)
            .collect(joining());
    return Normalizer.normalize(folded, Normalizer.Form.NFC).replace(IDEOGRAPHIC_FULL_STOP, '.');
  }

  private static String caseFolded(int codePoint) {
    String letter = Character.toString(codePoint);
    if (KEPT_LETTERS.contains(letter)) {
      return letter;
    }
    String upper = letter.toUpperCase(Locale.ROOT);
    // Cherokee is the one script that Unicode folds to upper case.
    return Character.UnicodeScript.of(codePoint) == Character.UnicodeScript.CHEROKEE
        ? upper
        : upper.toLowerCase(Locale.ROOT);
  }
}
