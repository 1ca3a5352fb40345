package dev.storekey.domain.token;

import java.time.Instant;
import java.util.Locale;

/** Whether a token works, and if it does not, why. */
public enum TokenStatus {
  ACTIVE,
  REVOKED,
  EXPIRED,

  /** Its creator has left the account. */
  ORPHANED;

  public static TokenStatus of(CliToken token, boolean holderIsMember, Instant now) {
    if (token.revokedAt() != null) {
      return REVOKED;
    }
    if (token.isExpiredAt(now)) {
      return EXPIRED;
    }
    return holderIsMember ? ACTIVE : ORPHANED;
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
