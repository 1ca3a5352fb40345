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
 * Polls the server until the user approves or denies a device login, or its code expires. See RFC
 * 8628, section 3.5.
 */
public record ApprovalPoller(OAuthApi api, Time time, Consumer<String> notes) {
  private static final Duration SLOW_DOWN = Duration.ofSeconds(5);
  private static final Duration LONGEST_BACK_OFF = Duration.ofSeconds(30);
  private static final String AGAIN = "Run 'storekey login' again.";

  public IssuedToken await(DeviceCode code) {
    Duration interval = code.interval();
    Duration pause = interval;
    Outage outage = null;
    while (waitUnlessExpired(pause, code)) {
      try {
        return api.redeem(code);
      } catch (OAuthError error) {
        interval = interval.plus(extraDelayFor(error));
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

  /** Sleeps for {@code pause} or until the code expires, and returns whether it is still valid. */
  private boolean waitUnlessExpired(Duration pause, DeviceCode code) {
    Duration left = Duration.between(time.now(), code.expiry());
    if (!left.isNegative()) {
      time.pass(Collections.min(List.of(pause, left)));
    }
    return pause.compareTo(left) < 0;
  }

  /** How much to lengthen the polling interval after this error. Throws if the error is final. */
  private static Duration extraDelayFor(OAuthError error) {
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
