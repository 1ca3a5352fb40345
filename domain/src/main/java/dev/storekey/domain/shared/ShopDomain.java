package dev.storekey.domain.shared;

import java.util.Locale;
import java.util.Optional;

/** The name of a shop: a host name, in lower case and without a final dot. */
public record ShopDomain(String value) implements Comparable<ShopDomain> {
  private static final int MAX_LENGTH = 253;
  private static final int MAX_LABEL_LENGTH = 63;

  private static final String PROBLEM =
      "must be a domain such as shop.example.com, in ASCII, with no scheme or path";

  public ShopDomain {
    value = value.strip();
    value = value.endsWith(".") ? value.substring(0, value.length() - 1) : value;
    // Matched before lower-casing, which would turn the Kelvin sign into a "k".
    if (value.length() > MAX_LENGTH || !isHostName(value)) {
      throw Refusal.invalid("shop", PROBLEM);
    }
    value = value.toLowerCase(Locale.ROOT);
  }

  /** Parses a domain from a field not called {@code shop}; a refusal then names that field. */
  public static ShopDomain in(String field, String text) {
    return tryParse(text).orElseThrow(() -> Refusal.invalid(field, PROBLEM));
  }

  /** Empty for text that is no domain. */
  public static Optional<ShopDomain> tryParse(String text) {
    return Refusal.orEmpty(() -> new ShopDomain(text));
  }

  @Override
  public int compareTo(ShopDomain other) {
    return value.compareTo(other.value);
  }

  /**
   * RFC 1123, section 2.1. A loop is used rather than a regular expression for speed, since one
   * access check parses four domains.
   */
  private static boolean isHostName(String text) {
    int label = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '.';
      boolean fits =
          c == '.'
              ? label > 0 && text.charAt(i - 1) != '-'
              : c == '-' ? label > 0 : c < 128 && Character.isLetterOrDigit(c);
      label = c == '.' ? 0 : label + 1;
      if (!fits || label > MAX_LABEL_LENGTH) {
        return false;
      }
    }
    return true;
  }
}
