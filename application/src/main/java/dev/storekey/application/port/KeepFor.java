package dev.storekey.application.port;

import java.time.Duration;

/** How long a store keeps what has lapsed, so that its holder can still be told why it fails. */
public final class KeepFor {
  public static final Duration SESSIONS = Duration.ofDays(1);
  public static final Duration TOKENS = Duration.ofDays(90);

  /** Less than other tokens, since every job makes one. The audit trail remembers them. */
  public static final Duration JOB_TOKENS = Duration.ofDays(1);

  public static final Duration DEVICE_LOGINS = Duration.ofHours(1);

  /**
   * Far longer than any leeway for clocks, so that a job's token is never accepted after it is
   * forgotten.
   */
  public static final Duration SPENT_JOBS = Duration.ofDays(1);

  public static final Duration INVITES = Duration.ofDays(90);

  /** Over a year, so that a key which is used once a year is still remembered. */
  public static final Duration LEGACY_USE = Duration.ofDays(400);

  private KeepFor() {}
}
