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
 * @param generation that of the one current cookie
 * @param rotatedAt when the cookie before it was spent
 * @param scopes those of the login, which no refresh exceeds
 */
public record Refreshing(
    long generation, Instant rotatedAt, Set<Scope> scopes, @Nullable Email email) {

  /** How long a cookie lasts unused. Each refresh starts it again, up to the session's cap. */
  public static final Duration COOKIE_LIFETIME = Duration.ofDays(30);

  /** What presenting a cookie amounts to. */
  public enum Use {
    CURRENT,
    /** Another tab, or a retry after a lost reply. It gets the successor that was already made. */
    REPEATED,
    /** Two parties hold this session's cookies, and one of them is not its owner. */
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
