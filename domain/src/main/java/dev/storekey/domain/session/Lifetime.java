package dev.storekey.domain.session;

import java.time.Duration;
import java.time.Instant;

/**
 * How long a session lasts.
 *
 * @param jwt how long each of its JWTs lives
 * @param cap how long after login it ends, however often it is renewed
 */
public record Lifetime(Duration jwt, Duration cap) {

  /** When a JWT issued now expires: never past the cap. */
  Instant expiry(Instant login, Instant now) {
    Instant usual = now.plus(jwt);
    Instant end = end(login);
    return usual.isBefore(end) ? usual : end;
  }

  Instant end(Instant login) {
    return login.plus(cap);
  }
}
