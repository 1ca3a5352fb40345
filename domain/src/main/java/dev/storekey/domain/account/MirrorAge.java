package dev.storekey.domain.account;

import dev.storekey.domain.shared.Reason;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * How long a CLI token keeps working after its creator was last confirmed as a member. An external
 * directory is asked only when a person logs in, so without this limit Storekey would never notice
 * the removal of somebody who does not log in again.
 */
public record MirrorAge(Duration max) {

  /** For the built-in directory, which is never out of date. */
  public static final MirrorAge UNLIMITED = new MirrorAge(ChronoUnit.FOREVER.getDuration());

  public boolean isFresh(Membership membership, Instant now) {
    return equals(UNLIMITED) || Duration.between(membership.confirmedAt(), now).compareTo(max) < 0;
  }

  public void requireFresh(Membership membership, Instant now) {
    if (!isFresh(membership, now)) {
      throw Reason.ACCESS_REVOKED.because(
          "The token's creator has not been confirmed as a member for too long. It works again once they sign in.");
    }
  }
}
