package dev.storekey.bootstrap.settings;

/** Storekey cannot start. The message is one line, names the cause, and holds no secret. */
public final class StartupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StartupException(String line) {
    super(line.replaceAll("\\s+", " "));
  }
}
