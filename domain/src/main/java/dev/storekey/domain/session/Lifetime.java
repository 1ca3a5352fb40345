package dev.storekey.domain.session;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * How long a session lasts.
 *
 * @param jwt how long each of its JWTs lives
 * @param cap how long after login it ends, however often it is renewed
 * @param cookie how long a refresh cookie lasts unused, if the session has one
 */
public record Lifetime(Duration jwt, Duration cap, Duration cookie) {
  public Lifetime(Duration jwt, Duration cap) {
    this(jwt, cap, Refreshing.COOKIE_LIFETIME);
  }

  /** When a JWT issued now expires: never past the cap. */
  Instant expiry(Instant login, Instant now) {
    return capped(login, now.plus(jwt));
  }

  /** When a refresh cookie issued now expires. */
  public Instant cookieExpiry(Instant login, Instant now) {
    return capped(login, now.plus(cookie));
  }

  private Instant capped(Instant login, Instant usual) {
    Instant end = login.plus(cap).truncatedTo(ChronoUnit.SECONDS);
    return usual.isBefore(end) ? usual : end;
  }
}
