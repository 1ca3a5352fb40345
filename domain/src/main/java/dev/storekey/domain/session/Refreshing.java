package dev.storekey.domain.session;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.Email;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an {@code spa} session keeps so that a cookie alone can renew it.
 *
 * @param generation the number of the current cookie, which rises with each refresh
 * @param rotatedAt when the previous cookie was used
 * @param scopes the scopes granted at login
 */
public record Refreshing(
    long generation, Instant rotatedAt, Set<Scope> scopes, @Nullable Email email) {

  /**
   * How long a cookie lasts unused, by default. Each refresh starts it again, up to the session's
   * cap.
   */
  public static final Duration COOKIE_LIFETIME = Duration.ofDays(30);

  /** How a presented cookie relates to the session's current cookie. */
  public enum Use {
    CURRENT,
    /**
     * The previous cookie, within the grace period: from another tab, or a retry after a lost
     * reply. The caller is given the current cookie.
     */
    REPEATED,
    /** Any other cookie of this session. It is taken as a sign that a cookie has been stolen. */
    REUSED
  }

  public Refreshing {
    scopes = Set.copyOf(scopes);
  }

  public Use useOf(long presented, Instant now, Duration grace) {
    if (presented == generation) {
      return Use.CURRENT;
    }
    return presented == generation - 1 && now.isBefore(rotatedAt.plus(grace))
        ? Use.REPEATED
        : Use.REUSED;
  }

  Refreshing rotated(Instant now) {
    return new Refreshing(generation + 1, now, scopes, email);
  }
}
