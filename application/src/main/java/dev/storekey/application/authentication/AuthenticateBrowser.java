package dev.storekey.application.authentication;

import dev.storekey.application.port.Envelopes;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.SigningKeys;
import dev.storekey.application.port.Throttle;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/** Authenticates what the console's cookie holds: a session JWT, or an encrypted legacy API key. */
public final class AuthenticateBrowser {
  public static final Duration KEY_LOGIN_LIFETIME = Duration.ofHours(24);

  private static final String KEY_MARK = "key.";

  /** So that the cookie, once encrypted, is within the 4 KB that browsers keep. */
  private static final int MAX_KEY_LENGTH = 2800;

  private final Authenticate credentials;
  private final AuthenticateLegacyKey legacyKeys;
  private final SigningKeys keys;
  private final Envelopes envelopes;
  private final Throttle throttle;
  private final Journal journal;
  private final InstantSource clock;

  public AuthenticateBrowser(
      Authenticate credentials,
      AuthenticateLegacyKey legacyKeys,
      SigningKeys keys,
      Envelopes envelopes,
      Throttle throttle,
      Journal journal,
      InstantSource clock) {
    this.credentials = credentials;
    this.legacyKeys = legacyKeys;
    this.keys = keys;
    this.envelopes = envelopes;
    this.throttle = throttle;
    this.journal = journal;
    this.clock = clock;
  }

  /**
   * A legacy key in the cookie is authenticated again on every request, so the account's current
   * legacy-key mode applies and no identity provider is needed.
   */
  public Actor cookie(Secret value) {
    return cookie(value, Reads.DIRECT);
  }

  Actor cookie(Secret value, Reads reads) {
    if (!value.reveal().startsWith(KEY_MARK)) {
      return credentials.session(value, reads);
    }
    return legacyKeys.actorOf(keyIn(value), clock.instant(), reads);
  }

  /** The same, but a suspended account is no bar, so that its people can sign out. */
  public Actor cookieToLogOut(Secret value) {
    return value.reveal().startsWith(KEY_MARK)
        ? legacyKeys.actorToLogOut(keyIn(value))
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

  private Secret keyIn(Secret value) {
    List<String> note =
        envelopes
            .open(purpose(), new Secret(value.reveal().substring(KEY_MARK.length())))
            .orElseThrow(
                () ->
                    Reason.CREDENTIAL_EXPIRED.because("This sign-in has expired. Sign in again."));
    return new Secret(note.get(0));
  }

  /** Checks a key that a person has typed, and returns what the cookie is to hold. */
  public Secret signInWithKey(Secret key, Device device) {
    if (key.reveal().length() > MAX_KEY_LENGTH) {
      throw Refusal.invalid(
          "key", "is too long for a browser to keep; use it from the command line");
    }
    Instant now = clock.instant();
    LegacyActor actor =
        throttle
            .attempt(
                device.network(),
                () -> legacyKeys.tryActorOf(key, now, Reads.DIRECT),
                Optional::isEmpty)
            .orElseThrow(
                () ->
                    Reason.AUTHENTICATION_FAILED.because(
                        "That is not an API key that this server knows. Check that it was copied whole."));
    journal.recordAlways(
        AuditEvent.by(actor, Action.LEGACY_SIGNED_IN, device.address(), now), () -> {});
    return new Secret(
        KEY_MARK + envelopes.seal(purpose(), KEY_LOGIN_LIFETIME, key.reveal()).reveal());
  }

  /**
   * Includes the key epoch, so that revoking all signing keys also ends logins with a legacy key.
   */
  private String purpose() {
    return "legacy key " + keys.epoch();
  }
}
