package dev.storekey.cli.command;

import dev.storekey.cli.api.StorekeyApi;
import dev.storekey.cli.failure.Failure;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * Warns in a token's last seven days. The server is asked, since a workspace's rules or a
 * membership's end can bring that nearer.
 */
final class ExpiryWarning {
  private static final Duration AHEAD = Duration.ofDays(7);

  private ExpiryWarning() {}

  static Optional<String> about(StorekeyApi api, Instant now) {
    try {
      return api.tokenExpiry()
          .filter(expiry -> expiry.isBefore(now.plus(AHEAD)))
          .map(
              expiry ->
                  "Warning: this token stops working at "
                      + expiry.truncatedTo(ChronoUnit.SECONDS)
                      + ". Replace it before then.");
    } catch (Failure | DateTimeParseException e) {
      // The command has succeeded, and must not seem to have failed.
      return Optional.empty();
    }
  }
}
