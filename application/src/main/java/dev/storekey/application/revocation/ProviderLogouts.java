package dev.storekey.application.revocation;

import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Sha256;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers identity providers' logouts, so that a token from before one is refused. Both times are
 * the provider's own, in whole seconds, so a token from the second of the logout is refused too.
 *
 * <p>{@code connected} is the account whose own provider it is, and null for the main provider.
 */
public final class ProviderLogouts {
  /** Longer than providers let an identity token live. */
  private static final Duration KEPT_FOR = Duration.ofDays(7);

  private static final String SESSION = "sid";
  private static final String SUBJECT = "sub";
  private static final String SUBJECT_WITHOUT_SESSION = "sub with no sid";

  private final ExpiringValues values;
  private final InstantSource clock;

  public ProviderLogouts(ExpiringValues values, InstantSource clock) {
    this.values = values;
    this.clock = clock;
  }

  public void record(@Nullable AccountId connected, LogoutNotice notice) {
    String sid = notice.sid();
    String subject = notice.subject();
    if (sid != null) {
      keepLatest(keyOf(connected, notice.issuer(), SESSION, sid), notice.issuedAt());
    }
    if (subject != null) {
      keepLatest(
          keyOf(
              connected, notice.issuer(), sid == null ? SUBJECT : SUBJECT_WITHOUT_SESSION, subject),
          notice.issuedAt());
    }
  }

  /** Refuses a token whose sign-in has been logged out since it was issued. */
  public void requireNoneSince(@Nullable AccountId connected, ProviderSignIn signIn) {
    ProviderSession at = signIn.session();
    String sid = at.sid();
    if (Stream.of(
            keyOf(connected, at.issuer(), SUBJECT, at.subject()),
            sid == null
                ? keyOf(connected, at.issuer(), SUBJECT_WITHOUT_SESSION, at.subject())
                : keyOf(connected, at.issuer(), SESSION, sid))
        .flatMap(key -> values.get(key, clock.instant()).stream())
        .anyMatch(logout -> !signIn.issuedAt().isAfter(Instant.parse(logout)))) {
      throw Reason.CREDENTIAL_REVOKED.because(
          "You have signed out at your identity provider since that identity token was issued. Sign in again.");
    }
  }

  private void keepLatest(String key, Instant logout) {
    Instant now = clock.instant();
    String known = values.get(key, now).orElse(null);
    if ((known == null || logout.isAfter(Instant.parse(known)))
        && !values.replace(key, known, logout.toString(), now, now.plus(KEPT_FOR))) {
      keepLatest(key, logout);
    }
  }

  private static String keyOf(
      @Nullable AccountId connected, String issuer, String claim, String value) {
    return "logout "
        + Sha256.hex(
            String.join("\n", connected == null ? "" : connected.value(), issuer, claim, value));
  }
}
