package dev.storekey.application.port.store;

import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.token.CliToken;
import java.time.Duration;
import java.time.Instant;

/**
 * How long a store keeps a record after it expires, so that the holder of an expired credential can
 * still be told why it is refused.
 */
public final class KeepFor {
  public static final Duration SESSIONS = Duration.ofDays(1);
  public static final Duration TOKENS = Duration.ofDays(90);

  /**
   * Shorter than for other tokens, since every CI job creates one. It outlasts any deploy request
   * that the job made, which rests on it.
   */
  public static final Duration JOB_TOKENS = DeployRequest.LIFETIME.plusDays(1);

  public static final Duration DEPLOY_REQUESTS = Duration.ofDays(90);

  /** From when a notice was settled. It is longer than any is due for, so none is added twice. */
  public static final Duration NOTICES = Duration.ofDays(30);

  public static final Duration DEVICE_LOGINS = Duration.ofHours(1);

  /**
   * Far longer than any allowed clock skew, so that a CI job's OIDC token cannot be replayed once
   * the record of its use is deleted.
   */
  public static final Duration SPENT_JOBS = Duration.ofDays(1);

  public static final Duration INVITES = Duration.ofDays(90);

  /** Over a year, so that a key which is used once a year is still remembered. */
  public static final Duration LEGACY_USE = Duration.ofDays(400);

  private KeepFor() {}

  /** When a store may drop the token. */
  public static Instant until(CliToken token) {
    return token.expiresAt().plus(token.trust() == null ? TOKENS : JOB_TOKENS);
  }
}
