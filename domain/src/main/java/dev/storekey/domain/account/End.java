package dev.storekey.domain.account;

import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a membership ends by itself.
 *
 * @param at null if it never does
 */
public record End(@Nullable Instant at) {
  public static final End NEVER = new End(null);

  /** Refuses an end that a request names, unless it is yet to come. */
  public void requireAheadOf(Instant now) {
    if (hasPassedAt(now)) {
      throw Refusal.invalid(
          "expires_at", "must be in the future. To end a membership now, remove the member");
    }
  }

  public boolean isSet() {
    return at != null;
  }

  public boolean hasPassedAt(Instant now) {
    return at != null && !now.isBefore(at);
  }

  /** The earlier of this end and another time. */
  public Instant orEarlier(Instant time) {
    return at != null && at.isBefore(time) ? at : time;
  }

  /** For the audit trail. */
  String describe() {
    return at == null ? " with no end" : " until " + at;
  }
}
