package dev.storekey.domain.token;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.shared.Coded;
import java.time.Instant;
import java.util.Optional;

/** Whether a token works, and if it does not, why. */
public enum TokenStatus implements Coded {
  ACTIVE,
  REVOKED,
  EXPIRED,

  /**
   * The token is neither revoked nor expired, but is refused: its holder has no access or none of
   * its shops, its CI trust no longer holds, or one of its scopes no longer exists.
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

  /**
   * The status of a token whose holder may do {@code ceiling} at most, or nothing if it is empty.
   */
  public static TokenStatus under(Optional<Grant> ceiling, CliToken token, Instant now) {
    return of(
        token,
        ceiling.filter(most -> token.grant().cappedAt(most).coversSomeShop()).isPresent(),
        now);
  }
}
