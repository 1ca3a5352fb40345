package dev.storekey.application.authentication;

import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.DeletedAccounts.Reference;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;

/** Authenticates what the console's cookie holds: a session JWT, or an encrypted legacy API key. */
public final class AuthenticateBrowser {

  /** So that the cookie, once encrypted, is within the 4 KB that browsers keep. */
  private static final int MAX_KEY_LENGTH = 2800;

  private final Authenticate credentials;
  private final AuthenticateLegacyKey legacyKeys;
  private final RateLimiter rateLimiter;
  private final InstantSource clock;
  private final KeyLogins keyLogins;
  private final DirectReads direct;
  private final DeletedAccounts deleted;

  public AuthenticateBrowser(
      Authenticate credentials,
      AuthenticateLegacyKey legacyKeys,
      RateLimiter rateLimiter,
      InstantSource clock,
      KeyLogins keyLogins,
      DirectReads direct,
      DeletedAccounts deleted) {
    this.credentials = credentials;
    this.legacyKeys = legacyKeys;
    this.rateLimiter = rateLimiter;
    this.clock = clock;
    this.keyLogins = keyLogins;
    this.direct = direct;
    this.deleted = deleted;
  }

  /**
   * A legacy key in the cookie is authenticated again on every request, so the account's current
   * legacy-key mode applies and no identity provider is needed.
   */
  public Actor cookie(Secret value) {
    return cookie(value, direct);
  }

  Actor cookie(Secret value, Reads reads) {
    if (!KeyLogins.isClaimedBy(value)) {
      return credentials.session(value, reads);
    }
    return legacyKeys.actorOf(keyLogins.keyIn(value, reads), clock.instant(), reads);
  }

  /** Authenticates the cookie for a sign-out, which works in a suspended account too. */
  public Actor cookieToLogOut(Secret value) {
    return KeyLogins.isClaimedBy(value)
        ? legacyKeys.actorToLogOut(keyLogins.keyIn(value, direct))
        : credentials.sessionToLogOut(value).orElseGet(() -> cookie(value));
  }

  /** Refuses the holder of a session for one shop, which opens that shop's editor alone. */
  public Actor admitToConsole(Actor holder) {
    if (holder instanceof StoreActor) {
      throw Reason.INVALID_CREDENTIAL.because(
          "A session for one shop does not open the console. Sign in here.");
    }
    return holder;
  }

  /** Checks a key that a person has typed, and returns what the cookie is to hold. */
  public Secret signInWithKey(Secret key, Device device) {
    if (key.reveal().length() > MAX_KEY_LENGTH) {
      throw Refusal.invalid(
          "key", "is too long for a browser to keep; use it from the command line");
    }
    Instant now = clock.instant();
    LegacyActor actor =
        rateLimiter
            .attempt(
                device.network(), () -> legacyKeys.tryActorOf(key, now, direct), Optional::isEmpty)
            .orElseThrow(
                () -> {
                  deleted.refuse(Reference.of(LegacyKeyId.of(key)), Reason.AUTHENTICATION_FAILED);
                  return Reason.AUTHENTICATION_FAILED.because(
                      "That is not an API key that this server knows. It may have been removed, or not copied whole.");
                });
    return keyLogins.start(actor, key, device, now);
  }

  /** Ends the login by an API key that a cookie holds. Any other cookie is ignored. */
  public void signOutOfKey(LegacyActor actor, Secret value) {
    keyLogins.end(actor, value, clock.instant());
  }
}
