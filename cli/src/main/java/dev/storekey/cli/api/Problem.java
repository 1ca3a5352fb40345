package dev.storekey.cli.api;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;

/** An error that the server reported in a problem document (RFC 9457). */
public final class Problem extends Failure {
  private final String code;
  private final JsonObject document;

  Problem(int status, String code, JsonObject document, Advice advice) {
    super(exitCodeFor(status), advice.on(code, document));
    this.code = code;
    this.document = document;
  }

  public JsonObject document() {
    return document;
  }

  public boolean isMissingScope() {
    return code.equals("insufficient_scope");
  }

  private static ExitCode exitCodeFor(int status) {
    return switch (status) {
      case 400, 404, 413 -> ExitCode.BAD_USAGE;
      case 401, 403 -> ExitCode.REFUSED;
      case 409 -> ExitCode.CONFLICT;
      default -> ExitCode.UNAVAILABLE;
    };
  }
}
