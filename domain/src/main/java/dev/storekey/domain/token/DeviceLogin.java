package dev.storekey.domain.token;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.Text;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of the device flow (RFC 8628). The token is made when the terminal collects it, so its
 * secret is never stored, and an approval that nobody collects leaves no token behind.
 *
 * @param revision rises with each change, for optimistic locking
 * @param approval present once it is approved
 */
public record DeviceLogin(
    String id,
    SecretHash secretHash,
    Ask ask,
    Instant expiresAt,
    long revision,
    State state,
    Pace pace,
    @Nullable TokenTerms approval) {
  public static final Duration LIFETIME = Duration.ofMinutes(10);

  /** How far the login has got. */
  public enum State {
    PENDING,
    APPROVED,
    DENIED,
    COLLECTED
  }

  /**
   * What the terminal asked for, and from where. Everything except the address is supplied by the
   * terminal, and is unverified.
   *
   * @param account present if only a login to that account will do
   */
  public record Ask(
      String name,
      Set<Scope> scopes,
      ShopSet shops,
      @Nullable AccountId account,
      String address,
      String userAgent) {
    public Ask {
      name = Text.name("name", name);
      scopes = Set.copyOf(scopes);
    }

    public boolean mayBeAnsweredFrom(Tenant tenant) {
      return account == null || account.equals(tenant.accountId());
    }
  }

  /** How often the terminal may poll. */
  public record Pace(Duration interval, Instant polledAt) {
    private static final Duration STEP = Duration.ofSeconds(5);
    public static final Pace FIRST = new Pace(STEP, Instant.EPOCH);

    /** For timers, networks and clocks that are not exact. */
    private static final Duration LEEWAY = Duration.ofSeconds(1);

    public boolean isTooSoon(Instant now) {
      return now.plus(LEEWAY).isBefore(polledAt.plus(interval));
    }

    Pace after(Instant poll) {
      return new Pace(isTooSoon(poll) ? interval.plus(STEP) : interval, poll);
    }
  }

  public static DeviceLogin begin(DeviceCode code, Ask ask, Instant now) {
    return new DeviceLogin(
        code.userCode().loginId(),
        code.secret().hash(),
        ask,
        now.plus(LIFETIME),
        1,
        State.PENDING,
        Pace.FIRST,
        null);
  }

  public Instant askedAt() {
    return expiresAt.minus(LIFETIME);
  }

  public boolean isExpiredAt(Instant now) {
    return !now.isBefore(expiresAt);
  }

  public boolean awaitsAnswerAt(Instant now) {
    return state == State.PENDING && !isExpiredAt(now);
  }

  public DeviceLogin polledAt(Instant now) {
    return next(state, pace.after(now), approval);
  }

  /** The person may give less than was asked, and never more. */
  public DeviceLogin approvedOn(TokenTerms terms, Tenant tenant) {
    if (!ask.mayBeAnsweredFrom(tenant)) {
      throw Reason.ACCOUNT_REQUIRED.because(
          "The terminal asked for another workspace. Switch to that one, and enter the code again.");
    }
    Grant given = terms.grant();
    if (!ask.scopes().containsAll(given.scopes())
        || !ask.shops().covers(given.shops().byDomain())) {
      throw Reason.INVALID_REQUEST.because(
          "That is more than the terminal asked for. Approve its scopes and shops, or fewer.");
    }
    return next(State.APPROVED, pace, terms);
  }

  public DeviceLogin denied() {
    return next(State.DENIED, pace, null);
  }

  public DeviceLogin collected() {
    return next(State.COLLECTED, pace, approval);
  }

  private DeviceLogin next(State reached, Pace kept, @Nullable TokenTerms terms) {
    return new DeviceLogin(id, secretHash, ask, expiresAt, revision + 1, reached, kept, terms);
  }
}
