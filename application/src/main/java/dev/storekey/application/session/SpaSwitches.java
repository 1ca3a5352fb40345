package dev.storekey.application.session;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.SessionId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Remembers which session took the place of one that an app has switched from. So a repeat of the
 * switch gets the same successor, and a switch does not hide that two parties have a cookie.
 */
public final class SpaSwitches {
  /** The extension of a refusal whose cookie has only just been replaced by a switch. */
  public static final String SWITCHED = "switched";

  private final ExpiringValues values;
  private final Duration grace;

  private record Switch(SessionId successor, Instant at) {
    static Switch in(String text) {
      String[] words = text.split(" ", 2);
      return new Switch(new SessionId(words[0]), Instant.parse(words[1]));
    }
  }

  public SpaSwitches(ExpiringValues values, SessionLifetimes lifetimes) {
    this.values = values;
    this.grace = lifetimes.refreshGrace();
  }

  /** False if another switch from the session has just got there first. */
  boolean claim(Session left, SessionId successor, Instant now) {
    // An older claim on a session that is still live is of a switch that stopped half-way.
    String known = values.get(keyOf(left), now).orElse(null);
    return (known == null || !isRecent(Switch.in(known), now))
        && values.replace(keyOf(left), known, successor.value() + " " + now, now, left.expiresAt());
  }

  boolean wasLeft(Session session, Instant now) {
    return values.get(keyOf(session), now).isPresent();
  }

  /**
   * Empty unless the switch is within the grace period, and the cookie would be good without it.
   */
  Optional<SessionId> successorFor(RefreshCookie cookie, Session left, Instant now) {
    return values
        .get(keyOf(left), now)
        .map(Switch::in)
        .filter(
            made ->
                isRecent(made, now)
                    && requireNonNull(left.refreshing()).useOf(cookie.generation(), now, grace)
                        != Refreshing.Use.REUSED)
        .map(Switch::successor);
  }

  private boolean isRecent(Switch made, Instant now) {
    return now.isBefore(made.at().plus(grace));
  }

  private static String keyOf(Session left) {
    return "switch " + left.id().value();
  }
}
