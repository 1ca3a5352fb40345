package dev.storekey.cli.failure;

/** What a script learns from a command. The numbers are fixed. */
public enum ExitCode {
  DONE(0),
  DIFFERENT(1),
  BAD_USAGE(2),
  REFUSED(3),
  CONFLICT(4),
  UNAVAILABLE(5);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }
}
