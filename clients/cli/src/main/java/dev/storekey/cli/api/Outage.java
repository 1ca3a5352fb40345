package dev.storekey.cli.api;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** A failure that may be temporary: no answer, a server error, or a rate limit. */
public final class Outage extends Failure {
  private final Duration retryAfter;

  Outage(Duration retryAfter, String... lines) {
    super(ExitCode.UNAVAILABLE, List.of(lines));
    this.retryAfter = retryAfter;
  }

  static Outage noAnswer(ServerUrl server, IOException error) {
    return new Outage(
        Duration.ZERO,
        Http.noAnswer(server, error),
        "Is the server running, and is --url or STOREKEY_URL right?");
  }

  /** Zero, unless the server asked for a pause. */
  public Duration retryAfter() {
    return retryAfter;
  }
}
