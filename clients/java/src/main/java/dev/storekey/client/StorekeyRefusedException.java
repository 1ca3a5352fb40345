package dev.storekey.client;

/** Storekey refused a call of {@link StorekeyAdmin}. */
public final class StorekeyRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The HTTP status. */
  private final int status;

  /** The problem's code. */
  private final String code;

  StorekeyRefusedException(Decision.Refused refusal) {
    super(refusal.detail() + " (" + refusal.status() + " " + refusal.code() + ")");
    this.status = refusal.status();
    this.code = refusal.code();
  }

  /** The HTTP status, from 400 to 499. */
  public int status() {
    return status;
  }

  /** The reason, for programs, such as {@code not_found}. The message has it in words. */
  public String code() {
    return code;
  }
}
