package dev.storekey.cli.json;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Replaces characters that a terminal acts on, or that UTF-8 cannot encode, with JSON escapes. */
public final class Escapes {
  /** Controls, line separators, halves of a surrogate pair, and overrides of text direction. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private Escapes() {}

  /** Escapes one line. Line breaks are escaped too, so that untrusted text cannot forge a line. */
  public static String inLine(String line) {
    return UNSAFE
        .matcher(line)
        .replaceAll(
            match -> "\\\\u" + HexFormat.of().withUpperCase().toHexDigits(match.group().charAt(0)));
  }
}
