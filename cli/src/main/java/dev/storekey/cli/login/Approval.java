package dev.storekey.cli.login;

import dev.storekey.cli.api.DeviceCode;
import dev.storekey.cli.api.IssuedToken;
import dev.storekey.cli.api.OAuthApi;
import dev.storekey.cli.api.OAuthError;
import dev.storekey.cli.api.Outage;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.time.Time;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * Polls until a person has approved or denied a login, or its code expires (RFC 8628, section 3.5).
 */
public final class Approval {
  private static final Duration SLOW_DOWN = Duration.ofSeconds(5);
  private static final Duration LONGEST_BACK_OFF = Duration.ofSeconds(30);
  private static final String AGAIN = "Run 'storekey login' again.";

  private final OAuthApi api;
  private final Time time;
  private final Consumer<String> notes;

  public Approval(OAuthApi api, Time time, Consumer<String> notes) {
    this.api = api;
    this.time = time;
    this.notes = notes;
  }

  public IssuedToken await(DeviceCode code) {
    Duration interval = code.interval();
    Duration pause = interval;
    Outage outage = null;
    while (isAliveAfter(pause, code)) {
      try {
        return api.redeem(code);
      } catch (OAuthError error) {
        interval = interval.plus(slowingFor(error));
        pause = interval;
        outage = null;
      } catch (Outage e) {
        if (outage == null) {
          notes.accept(e.lines().get(0) + " Still trying.");
        }
        Duration backOff = Collections.min(List.of(pause.multipliedBy(2), LONGEST_BACK_OFF));
        pause = Collections.max(List.of(interval, backOff, e.retryAfter()));
        outage = e;
      }
    }
    throw outage == null ? expired() : outage.followedBy("The code expired meanwhile. " + AGAIN);
  }

  /** Waits, though not beyond the end of the code. */
  private boolean isAliveAfter(Duration pause, DeviceCode code) {
    Duration left = Duration.between(time.now(), code.expiry());
    if (!left.isNegative()) {
      time.pass(Collections.min(List.of(pause, left)));
    }
    return pause.compareTo(left) < 0;
  }

  /** Throws, unless the error means to go on. */
  private static Duration slowingFor(OAuthError error) {
    return switch (error.code()) {
      case "authorization_pending" -> Duration.ZERO;
      case "slow_down" -> SLOW_DOWN;
      case "access_denied" -> throw Failure.refused("The login was denied. Nothing was saved.");
      case "expired_token" -> throw expired();
      default -> throw error.followedBy(AGAIN);
    };
  }

  private static Failure expired() {
    return Failure.refused("The code expired before it was approved. " + AGAIN);
  }
}
