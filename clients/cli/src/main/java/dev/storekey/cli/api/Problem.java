package dev.storekey.cli.api;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import java.util.Optional;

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

  /** The present live version, if the write was refused because it would undo a live change. */
  public Optional<Long> versionOfLiveChange() {
    return document.wholeNumber("currentVersion").filter(any -> code.equals("live_changed"));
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
