package dev.storekey.cli.failure;

/** The process exit codes. Scripts depend on the numbers, so they must not change. */
public enum ExitCode {
  DONE(0),
  DIFFERENT(1),
  BAD_USAGE(2),
  REFUSED(3),
  CONFLICT(4),
  UNAVAILABLE(5),
  NOT_APPROVED(6);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }
}
