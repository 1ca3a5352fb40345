package dev.storekey.domain.token;

import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ResourceUri;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What makes a token an app's grant. Nobody holds such a token's own text. The app holds access
 * tokens and a refresh token, which are derived from it.
 *
 * @param host who got the code
 * @param resource the one place where it works; null if it works wherever a CLI token does
 * @param generation that of the newest refresh token
 */
public record AppGrant(
    ClientId client,
    String host,
    @Nullable ResourceUri resource,
    long generation,
    Instant refreshedAt) {
  private static final Duration LONGEST_IDLE = Duration.ofDays(30);

  /** Clients refresh from many processes at once. */
  private static final Duration GRACE = Duration.ofMinutes(2);

  public static AppGrant begin(
      ClientId client, String host, @Nullable ResourceUri resource, Instant now) {
    return new AppGrant(client, host, resource, 0, now);
  }

  /** When it ends, unless it is refreshed first. */
  Instant idleAt() {
    return refreshedAt.plus(LONGEST_IDLE);
  }

  /**
   * Whether this refresh token has yet to be replaced. After a restore, it may be ahead of the
   * store.
   */
  public boolean isNewest(long presented) {
    return presented >= generation;
  }

  /** Whether this refresh token has only just been replaced, and so gets the same successor. */
  public boolean isInGrace(long presented, Instant now) {
    return presented == generation - 1 && now.isBefore(refreshedAt.plus(GRACE));
  }

  public AppGrant refreshedWith(long presented, Instant now) {
    return new AppGrant(client, host, resource, presented + 1, now);
  }

  /** Refuses its token anywhere but at the resource that it was given for. */
  public void requireWorksAt(@Nullable ResourceUri here) {
    if (resource != null && !resource.equals(here)) {
      throw Reason.INVALID_CREDENTIAL.because(
          "This token was given for another resource, and works only there.");
    }
  }
}
