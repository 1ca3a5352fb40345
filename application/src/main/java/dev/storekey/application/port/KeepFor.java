package dev.storekey.application.port;

import java.time.Duration;

/** How long a store keeps what has lapsed, so that its holder can still be told why it fails. */
public final class KeepFor {
  public static final Duration SESSIONS = Duration.ofDays(1);
  public static final Duration TOKENS = Duration.ofDays(90);

  private KeepFor() {}
}
