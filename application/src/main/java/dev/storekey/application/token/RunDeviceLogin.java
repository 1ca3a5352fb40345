package dev.storekey.application.token;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.domain.token.TokenRequest;
import dev.storekey.domain.token.TokenTerms;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The terminal's side of the device flow: it asks, and then polls until a person has answered. */
public final class RunDeviceLogin {
  /** How soon after a poll the same poll may come again, with the client's id sent another way. */
  private static final Duration REPEAT_WITHIN = Duration.ofSeconds(3);

  private static final int STARTS_PER_MINUTE = 120;

  /** Anybody can begin a login, and it is stored. This is room for a hundred shops or more. */
  private static final int MAX_SHOPS_LENGTH = 4096;

  private final DeviceLogins logins;
  private final ExpiringValues firstTries;
  private final Memberships memberships;
  private final KnownAccounts accounts;
  private final MintToken mint;
  private final AskedScopes asked;
  private final RateLimiter rateLimiter;
  private final Entropy entropy;
  private final InstantSource clock;

  /** Whatever is null takes its default. */
  public record Order(
      @Nullable String name,
      @Nullable List<String> scopes,
      @Nullable ShopSet shops,
      @Nullable AccountId account) {}

  public RunDeviceLogin(
      DeviceLogins logins,
      ExpiringValues firstTries,
      Memberships memberships,
      KnownAccounts accounts,
      MintToken mint,
      AskedScopes asked,
      RateLimiter rateLimiter,
      Entropy entropy,
      InstantSource clock) {
    this.logins = logins;
    this.firstTries = firstTries;
    this.memberships = memberships;
    this.accounts = accounts;
    this.mint = mint;
    this.asked = asked;
    this.rateLimiter = rateLimiter;
    this.entropy = entropy;
    this.clock = clock;
  }

  public DeviceCode begin(Order order, Device from) {
    DeviceLogin.Ask ask =
        new DeviceLogin.Ask(
            requireNonNullElse(order.name(), "storekey login"),
            order.scopes() == null ? TokenRequest.DEFAULT_SCOPES : asked.named(order.scopes()),
            requireNonNullElse(order.shops(), ShopSet.ALL),
            order.account(),
            from.address(),
            from.userAgent());
    if (String.join(" ", ask.shops().names()).length() > MAX_SHOPS_LENGTH) {
      throw Refusal.invalid(
          "shops",
          "may have "
              + MAX_SHOPS_LENGTH
              + " characters. Leave it out, and choose the shops when you approve");
    }
    rateLimiter.count("device login " + from.network(), STARTS_PER_MINUTE);
    DeviceCode code;
    do {
      code = DeviceCode.generate(entropy);
    } while (!logins.add(DeviceLogin.begin(code, ask, clock.instant())));
    return code;
  }

  /**
   * Returns the token to the first poll after approval. Every other poll gets a refusal, which says
   * whether to poll again.
   *
   * <p>Go's OAuth client takes any error to mean that it authenticated the wrong way, and at once
   * tries the other. The two tries count as one poll.
   *
   * @param firstTry whether the client authenticated in the way that is tried first
   */
  public IssuedToken poll(Secret deviceCode, boolean firstTry) {
    Instant now = clock.instant();
    DeviceLogin login =
        DeviceCode.tryParse(deviceCode)
            .flatMap(
                code ->
                    logins
                        .find(code.userCode().loginId())
                        .filter(found -> found.secretHash().matches(code.secret())))
            .orElseThrow(RunDeviceLogin::unusable);
    if (login.isExpiredAt(now)) {
      throw Reason.EXPIRED_TOKEN.because("The code has expired. Log in again.");
    }
    return switch (login.state()) {
      case APPROVED -> collect(login, now);
      case PENDING ->
          throw isTooSoon(login, firstTry, now)
              ? Reason.SLOW_DOWN.because("Wait five seconds longer between polls.")
              : Reason.AUTHORIZATION_PENDING.because("Nobody has answered yet.");
      case DENIED -> throw Reason.ACCESS_DENIED.because("The request was denied.");
      case COLLECTED -> throw unusable();
    };
  }

  /** Counts the poll. A second try is not counted, and gets the verdict of the first. */
  private boolean isTooSoon(DeviceLogin login, boolean firstTry, Instant now) {
    String key = "device poll " + login.id();
    boolean tooSoon = login.pace().isTooSoon(now);
    if (firstTry) {
      firstTries.put(key, String.valueOf(tooSoon), now.plus(REPEAT_WITHIN));
    } else if (tooSoon) {
      Optional<String> verdict = firstTries.take(key, now);
      if (verdict.isPresent()) {
        return Boolean.parseBoolean(verdict.get());
      }
    }
    // A lost race is ignored: the winner was another poll, or an answer that the next poll will
    // find.
    logins.advanceTo(login.polledAt(now));
    return tooSoon;
  }

  private IssuedToken collect(DeviceLogin login, Instant now) {
    TokenTerms approved = requireNonNull(login.approval());
    AccountId account = approved.grant().account();
    if (memberships
        .heldBy(account, approved.holder())
        .filter(Membership::isActiveInSomeRole)
        .isEmpty()) {
      throw Reason.ACCESS_DENIED.because(
          "The person who approved has since lost access to the workspace.");
    }
    Account open = accounts.get(account).requireOpenTo(approved.holder().user());
    TokenTerms terms = approved.within(open);
    if (!terms.grant().coversSomeShop()) {
      throw Reason.ACCESS_DENIED.because("The shops that were approved have since been removed.");
    }
    return mint.counted(
        terms,
        open.tenant(),
        now,
        token ->
            AuditEvent.by(
                account,
                ActorId.of(terms.holder().user()),
                Action.TOKEN_CREATED,
                token.id().value(),
                now),
        store -> {
          if (!logins.advanceTo(login.collected())) {
            throw unusable();
          }
          return store.get();
        });
  }

  private static Refusal unusable() {
    return Reason.INVALID_GRANT.because(
        "The device code is not one of ours, or has been used. Log in again.");
  }
}
