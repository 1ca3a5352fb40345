package dev.storekey.upstream;

import java.io.IOException;

/** Ends a call whose reply is over its limit. */
final class ReplyTooLong extends IOException {
  private static final long serialVersionUID = 1L;

  ReplyTooLong() {
    super("The reply is too long");
  }
}
