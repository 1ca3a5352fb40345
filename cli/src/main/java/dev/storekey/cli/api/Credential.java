package dev.storekey.cli.api;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the caller is known by. It cannot print, and no complaint about it quotes it. */
public final class Credential {
  private static final List<String> VARIABLES = List.of("MARQO_STOREFRONT_TOKEN", "STOREKEY_TOKEN");
  private static final Pattern FITS_A_HEADER = Pattern.compile("\\p{Print}{1,8192}");

  private final String text;

  private Credential(String source, String given) {
    this.text = unwrap(given);
    if (!FITS_A_HEADER.matcher(text).matches()) {
      throw Failure.badUsage(
          source + " does not hold a credential: one is a line of ASCII, of 8 KiB at most.");
    }
  }

  /** An empty {@code apiKey} is an error, or a script's unset variable would change who acts. */
  public static Credential choose(Optional<String> apiKey, Map<String, String> environment) {
    if (apiKey.isPresent()) {
      return new Credential("--api-key", apiKey.get());
    }
    for (String variable : VARIABLES) {
      String given = environment.getOrDefault(variable, "");
      if (!given.isBlank()) {
        return new Credential(variable, given);
      }
    }
    throw new Failure(
        ExitCode.REFUSED,
        List.of("There is no credential. Set STOREKEY_TOKEN to a token.", Advice.MINTING));
  }

  /** Every credential at hand, chosen or not, so that output can be kept clear of them. */
  public static List<String> revealAll(Optional<String> apiKey, Map<String, String> environment) {
    return Stream.concat(
            apiKey.stream(), VARIABLES.stream().map(name -> environment.getOrDefault(name, "")))
        .map(Credential::unwrap)
        .toList();
  }

  String revealAsHeader() {
    return "Bearer " + text;
  }

  /** Takes off what a paste or an env file leaves around a credential. */
  private static String unwrap(String given) {
    return given.strip().replaceFirst("^([\"'])(.*)\\1$", "$2").replaceFirst("(?i)^Bearer +", "");
  }

  @Override
  public String toString() {
    return "Credential[redacted]";
  }
}
