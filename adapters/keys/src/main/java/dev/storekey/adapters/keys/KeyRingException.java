package dev.storekey.adapters.keys;

/**
 * The key ring cannot be read or written. The message, such as "cannot be read", is worded to
 * follow the name of the file or secret.
 */
public final class KeyRingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  KeyRingException(String problem) {
    super(problem);
  }

  KeyRingException(String problem, Throwable cause) {
    super(problem, cause);
  }
}
