package dev.storekey.domain.account;

import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * How long a membership lasts, and what an access review asks about it. Null is unknown.
 *
 * @param lastLoginAt to the hour, so that few logins have to write it
 */
public record Tenure(End end, @Nullable UserId invitedBy, @Nullable Instant lastLoginAt) {
  public static final Tenure OPEN = new Tenure(End.NEVER, null, null);

  Tenure ending(End next) {
    return new Tenure(next, invitedBy, lastLoginAt);
  }

  Tenure afterLogin(Instant now) {
    Instant hour = now.truncatedTo(ChronoUnit.HOURS);
    return lastLoginAt == null || lastLoginAt.isBefore(hour)
        ? new Tenure(end, invitedBy, hour)
        : this;
  }
}
