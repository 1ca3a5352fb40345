package dev.storekey.domain.token;

import java.time.Instant;
import java.util.Locale;

/** Whether a token works, and if it does not, why. */
public enum TokenStatus {
  ACTIVE,
  REVOKED,
  EXPIRED,

  /**
   * The token is neither revoked nor expired, but is refused: its creator has no access, its CI
   * trust no longer holds, or one of its scopes no longer exists.
   */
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
