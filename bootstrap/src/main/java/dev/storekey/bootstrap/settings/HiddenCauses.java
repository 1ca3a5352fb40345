package dev.storekey.bootstrap.settings;

import dev.storekey.domain.shared.Text;
import java.util.Optional;

/** Finds what is wrong with a setting's value when the value looks right. */
public final class HiddenCauses {
  /** What Java makes of bytes in the environment that the locale cannot decode. */
  private static final char UNDECODABLE = '\uFFFD';

  private HiddenCauses() {}

  /** A phrase that can follow the setting's name. It does not repeat the value. */
  static Optional<String> in(String value) {
    return value.indexOf(UNDECODABLE) >= 0
        ? Optional.of(beyondLocale())
        : Text.invisibleIn(value).map(found -> "has the invisible character " + found);
  }

  /** Java reads the environment and encodes file names by the locale, whose default is ASCII. */
  public static String beyondLocale() {
    return "has characters that this locale ("
        + System.getProperty("sun.jnu.encoding")
        + ") cannot hold; set LC_ALL=C.UTF-8";
  }
}
