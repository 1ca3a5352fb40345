package dev.storekey.domain.token;

import java.time.Instant;
import java.util.Locale;

/** Whether a token works, and if it does not, why. */
public enum TokenStatus {
  ACTIVE,
  REVOKED,
  EXPIRED,

  /** Its creator has left the account or, for a CI job's token, its trust no longer holds. */
  ORPHANED;

  public static TokenStatus of(CliToken token, boolean backed, Instant now) {
    if (token.isRevokedAt(now)) {
      return REVOKED;
    }
    if (token.isExpiredAt(now)) {
      return EXPIRED;
    }
    return backed ? ACTIVE : ORPHANED;
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
