package dev.storekey.domain.session;

import static java.util.Objects.requireNonNull;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SessionId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One login. A session is issued many JWTs over its life, and ending it revokes them all.
 *
 * @param loginId the id of the session that began at the login. A switch to another account hands
 *     it on.
 * @param role its holder's role when the login first entered this account
 * @param shops those that the login had in this account
 * @param keyEpoch how many times the kill switch, which revokes all signing keys, had been used
 *     when the session began
 * @param startedAt the time of the login, which is each JWT's {@code orig_iat}
 * @param expiresAt when it lapses unless it is renewed
 * @param refreshing present in an {@code spa} session only
 * @param lastRenewal absent until it is first renewed
 * @param origin absent in a session that 0.1.0 began, and if the provider's adapter does not say
 */
public record Session(
    SessionId id,
    SessionId loginId,
    SessionKind kind,
    AccountId account,
    Holder holder,
    AssignedRole role,
    ShopSet shops,
    Device device,
    long keyEpoch,
    Instant startedAt,
    Instant expiresAt,
    @Nullable Instant endedAt,
    @Nullable Refreshing refreshing,
    @Nullable Renewal lastRenewal,
    @Nullable ProviderSession origin) {

  /** A member keeps their newest sessions, and an older one ends. */
  public static final int MAX_PER_MEMBER = 1000;

  /** The last renewal, or the login if there has been none. */
  public Renewal lastSeen() {
    return lastRenewal == null ? new Renewal(startedAt, device) : lastRenewal;
  }

  /** A renewal now. If it is not known where it comes from, the last known device stands. */
  public Renewal renewalAt(Instant now, @Nullable Device from) {
    return new Renewal(now, from == null ? lastSeen().device() : from);
  }

  public Session renewed(Renewal renewal) {
    return with(expiresAt, endedAt, refreshing, renewal);
  }

  public void requireNotEnded(long currentKeyEpoch) {
    if (hasEnded(currentKeyEpoch)) {
      throw ended();
    }
  }

  public boolean isLiveAt(Instant now, long currentKeyEpoch) {
    return !hasEnded(currentKeyEpoch) && now.isBefore(expiresAt);
  }

  /** Whether there is anything left to end. The kill switch may have made it useless already. */
  public boolean isOpenAt(Instant now) {
    return isLiveAt(now, keyEpoch);
  }

  /**
   * A session also ends when the key epoch advances. Revoking the signing keys alone would not end
   * it, because a renewal that was under way would be signed with the new key.
   */
  private boolean hasEnded(long currentKeyEpoch) {
    return endedAt != null || keyEpoch < currentKeyEpoch;
  }

  /** Refuses if this kind of session cannot be renewed with only its JWT. */
  public void requireRenewableByJwt() {
    if (!kind.isRenewedByItsJwt()) {
      throw Reason.INVALID_CREDENTIAL.because(
          "This session is renewed by its refresh cookie only.");
    }
  }

  public Session extendedTo(Instant expiry) {
    return with(expiry.isAfter(expiresAt) ? expiry : expiresAt, endedAt, refreshing, lastRenewal);
  }

  /** This session after its refresh cookie is replaced by one that lasts until {@code expiry}. */
  public Session rotated(Instant now, Instant expiry) {
    return with(expiry, endedAt, requireNonNull(refreshing).rotated(now), lastRenewal);
  }

  public Session endedAt(Instant now) {
    return with(expiresAt, now, refreshing, lastRenewal);
  }

  /** Without the shops that this viewer lacks. */
  public Session seenWithin(Grant viewer) {
    return new Session(
        id,
        loginId,
        kind,
        account,
        holder,
        role,
        ShopSet.common(shops, viewer.shops()),
        device,
        keyEpoch,
        startedAt,
        expiresAt,
        endedAt,
        refreshing,
        lastRenewal,
        origin);
  }

  /** The refusal for a session that is over. */
  public static Refusal ended() {
    return Reason.CREDENTIAL_REVOKED.because("This session has ended. Sign in again.");
  }

  /**
   * This session as seen through one of its JWTs. It has an owner's powers only if its holder was
   * an owner when it began, and is one now.
   *
   * @param grant what the JWT allows at present
   */
  public SessionActor.Login login(JwtId jwt, Instant jwtExpiresAt, Membership member, Grant grant) {
    boolean owner =
        role == Role.OWNER
            && member.role() == Role.OWNER
            && kind.isAccountWide()
            && grant.coversAllShops();
    return new SessionActor.Login(
        holder.user(),
        holder.membership(),
        id,
        jwt,
        jwtExpiresAt,
        member.end().orEarlier(jwtExpiresAt),
        owner);
  }

  private Session with(
      Instant expiry,
      @Nullable Instant end,
      @Nullable Refreshing refresh,
      @Nullable Renewal renewal) {
    return new Session(
        id, loginId, kind, account, holder, role, shops, device, keyEpoch, startedAt, expiry, end,
        refresh, renewal, origin);
  }
}
