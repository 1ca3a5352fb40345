package dev.storekey.domain.account;

import dev.storekey.domain.shared.Reason;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * How long a CLI token outlives the last word on its holder. An outside directory is asked only
 * when a person logs in, so one who was removed there and never comes back is not noticed.
 */
public record MirrorAge(Duration max) {

  /** For the built-in directory, which is never out of date. */
  public static final MirrorAge UNLIMITED = new MirrorAge(ChronoUnit.FOREVER.getDuration());

  public boolean isFresh(Membership membership, Instant now) {
    return Duration.between(membership.confirmedAt(), now).compareTo(max) < 0;
  }

  public void requireFresh(Membership membership, Instant now) {
    if (!isFresh(membership, now)) {
      throw Reason.ACCESS_REVOKED.because(
          "The token's creator has not been confirmed as a member for too long. It works again once they sign in.");
    }
  }
}
