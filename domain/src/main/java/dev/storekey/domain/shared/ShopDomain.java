package dev.storekey.domain.shared;

import java.util.Locale;
import java.util.regex.Pattern;

/** The name of a shop: a host name, in lower case and without a final dot. */
public record ShopDomain(String value) implements Comparable<ShopDomain> {
  private static final int MAX_LENGTH = 253;
  private static final String LABEL = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
  private static final Pattern HOST_NAME = Pattern.compile(LABEL + "(?:\\." + LABEL + ")*");

  private static final String PROBLEM =
      "must be a domain such as shop.example.com, in ASCII, with no scheme or path";

  public ShopDomain {
    value = value.strip();
    value = value.endsWith(".") ? value.substring(0, value.length() - 1) : value;
    // Matched before lower-casing, which would turn the Kelvin sign into a "k".
    if (value.length() > MAX_LENGTH || !HOST_NAME.matcher(value).matches()) {
      throw Refusal.invalid("shop", PROBLEM);
    }
    value = value.toLowerCase(Locale.ROOT);
  }

  /** The domain in a field that is not called {@code shop}, and is refused under its own name. */
  public static ShopDomain in(String field, String text) {
    try {
      return new ShopDomain(text);
    } catch (Refusal e) {
      throw Refusal.invalid(field, PROBLEM);
    }
  }

  @Override
  public int compareTo(ShopDomain other) {
    return value.compareTo(other.value);
  }
}
