package dev.storekey.domain.session;

import static java.util.Objects.requireNonNull;

import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One login. Its JWTs come and go; this record is what revoking ends.
 *
 * @param keyEpoch how many times the kill switch had been thrown when it began
 * @param startedAt the login, which is each JWT's {@code orig_iat}
 * @param expiresAt when it lapses unless it is renewed
 * @param refreshing present in an {@code spa} session only
 */
public record Session(
    SessionId id,
    SessionKind kind,
    AccountId account,
    Holder holder,
    Device device,
    long keyEpoch,
    Instant startedAt,
    Instant expiresAt,
    @Nullable Instant endedAt,
    @Nullable Refreshing refreshing) {

  public void requireNotEnded(long currentKeyEpoch) {
    if (hasEnded(currentKeyEpoch)) {
      throw ended();
    }
  }

  public boolean isLiveAt(Instant now, long currentKeyEpoch) {
    return !hasEnded(currentKeyEpoch) && now.isBefore(expiresAt);
  }

  /**
   * Dropping the keys is not enough for the kill switch: a renewal that was under way would be
   * signed with the new key. So a session also ends with the epoch in which it began.
   */
  private boolean hasEnded(long currentKeyEpoch) {
    return endedAt != null || keyEpoch < currentKeyEpoch;
  }

  /** Refuses a kind of session that its JWT alone may not prolong. */
  public void requireRenewableByJwt() {
    if (!kind.isRenewedByItsJwt()) {
      throw Reason.INVALID_CREDENTIAL.because(
          "This session is renewed by its refresh cookie only.");
    }
  }

  public Session extendedTo(Instant expiry) {
    Instant later = expiry.isAfter(expiresAt) ? expiry : expiresAt;
    return new Session(
        id, kind, account, holder, device, keyEpoch, startedAt, later, endedAt, refreshing);
  }

  /** With its cookie spent, and a successor that lasts until {@code expiry}. */
  public Session rotated(Instant now, Instant expiry) {
    return new Session(
        id,
        kind,
        account,
        holder,
        device,
        keyEpoch,
        startedAt,
        expiry,
        endedAt,
        requireNonNull(refreshing).rotated(now));
  }

  public Session endedAt(Instant now) {
    return new Session(
        id, kind, account, holder, device, keyEpoch, startedAt, expiresAt, now, refreshing);
  }

  /** The refusal for a session that is over. */
  public static Refusal ended() {
    return Reason.CREDENTIAL_REVOKED.because("This session has ended. Sign in again.");
  }

  /** This session as seen through one of its JWTs, for a holder whose role is now {@code role}. */
  public SessionActor.Login login(JwtId jwt, Instant jwtExpiresAt, Role role) {
    boolean owner = role == Role.OWNER && kind.isAccountWide();
    return new SessionActor.Login(holder.user(), holder.membership(), id, jwt, jwtExpiresAt, owner);
  }
}
