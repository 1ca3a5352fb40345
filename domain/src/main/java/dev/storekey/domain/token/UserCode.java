package dev.storekey.domain.token;

import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Sha256;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The short code that a person carries from their terminal to the browser. RFC 8628, section 6.1.
 */
public final class UserCode {
  /**
   * Has no vowels, so that a code spells no word, and no digits, which can be mistaken for letters.
   */
  private static final String ALPHABET = "BCDFGHJKLMNPQRSTVWXZ";

  private static final int LENGTH = 8;
  private static final Pattern FORM = Pattern.compile("[" + ALPHABET + "]{" + LENGTH + "}");

  private final String letters;

  private UserCode(String letters) {
    this.letters = letters;
  }

  public static UserCode generate(Entropy entropy) {
    // 128 bits, so that the modulo bias is negligible.
    BigInteger number = new BigInteger(1, entropy.bytes(16));
    BigInteger base = BigInteger.valueOf(ALPHABET.length());
    StringBuilder letters = new StringBuilder();
    for (; letters.length() < LENGTH; number = number.divide(base)) {
      letters.append(ALPHABET.charAt(number.mod(base).intValue()));
    }
    return new UserCode(letters.toString());
  }

  /** Parses a code, ignoring case and any dashes or spaces that were typed or pasted with it. */
  public static Optional<UserCode> tryParse(String typed) {
    String letters = typed.replaceAll("[^\\p{L}\\p{N}]", "").toUpperCase(Locale.ROOT);
    return FORM.matcher(letters).matches() ? Optional.of(new UserCode(letters)) : Optional.empty();
  }

  public String text() {
    return letters.substring(0, LENGTH / 2) + "-" + letters.substring(LENGTH / 2);
  }

  /** The id under which this code's device login is stored. */
  public String loginId() {
    return Sha256.hex("user-code:" + letters, 16);
  }
}
