package dev.storekey.bootstrap.settings;

import java.util.Optional;

/** Storekey cannot start. The message is one line, names the cause, and holds no secret. */
public final class StartupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StartupException(String line) {
    super(line.replaceAll("\\s+", " "));
  }

  /** Finds one among a failure's causes, since Micronaut wraps what a factory throws. */
  public static Optional<StartupException> within(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof StartupException startup) {
        return Optional.of(startup);
      }
    }
    return Optional.empty();
  }
}
