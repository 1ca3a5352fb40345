package dev.storekey.cli.api;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import java.util.List;
import java.util.Optional;

/** The server's refusal of an OAuth request (RFC 6749, section 5.2). */
public final class OAuthError extends Failure {
  private final String code;

  OAuthError(String code, Optional<String> description) {
    super(exitCodeFor(code), List.of(description.orElse("Refused.") + " (" + code + ")"));
    this.code = code;
  }

  public String code() {
    return code;
  }

  private static ExitCode exitCodeFor(String code) {
    return switch (code) {
      case "invalid_request", "invalid_scope", "invalid_target" -> ExitCode.BAD_USAGE;
      case "invalid_grant", "invalid_client", "unauthorized_client", "access_denied" ->
          ExitCode.REFUSED;
      default -> ExitCode.UNAVAILABLE;
    };
  }
}
