package dev.storekey.client;

import org.jspecify.annotations.Nullable;

/**
 * Storekey gave no answer: it is down or slow, or something else replied in its place. This says
 * nothing about the credential, so answer 503, and neither let the caller in nor sign them out.
 */
public final class StorekeyUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StorekeyUnavailableException(String why, @Nullable Throwable cause) {
    super("Storekey is unavailable: " + why + ".", cause);
  }
}
