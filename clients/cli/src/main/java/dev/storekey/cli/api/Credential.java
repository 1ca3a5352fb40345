package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.terminal.Redaction;
import java.util.Optional;
import java.util.regex.Pattern;

/** A bearer credential. Neither {@code toString} nor any error message reveals it. */
public final class Credential {
  private static final Pattern FITS_A_HEADER = Pattern.compile("\\p{Print}{1,8192}");

  private final String text;

  private Credential(String text) {
    this.text = text;
  }

  /** Parses the value of an option or environment variable. {@code source} names it in errors. */
  public static Credential given(String source, String given, Redaction redaction) {
    return of(unwrap(given), redaction)
        .orElseThrow(
            () ->
                Failure.badUsage(
                    source
                        + " does not hold a credential: one is a line of ASCII, of 8 KiB at most."));
  }

  static Optional<Credential> of(String text, Redaction redaction) {
    redaction.hide(text);
    return Optional.of(text).filter(FITS_A_HEADER.asMatchPredicate()).map(Credential::new);
  }

  /** Strips white space, quotes and a "Bearer" prefix, as left by pasting or by an env file. */
  public static String unwrap(String given) {
    return given.strip().replaceFirst("^([\"'])(.*)\\1$", "$2").replaceFirst("(?i)^Bearer +", "");
  }

  boolean isToken() {
    return text.startsWith("mqsft_");
  }

  public String reveal() {
    return text;
  }

  @Override
  public String toString() {
    return "Credential[redacted]";
  }
}
