package dev.storekey.adapters.keys;

/** The key ring cannot be read or written. The message completes a sentence about its source. */
public final class KeyRingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  KeyRingException(String problem) {
    super(problem);
  }

  KeyRingException(String problem, Throwable cause) {
    super(problem, cause);
  }
}
