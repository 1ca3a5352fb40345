package dev.storekey.application.signup;

import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.signup.SignUps;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteRefusals;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * Exempts people from the sign-up caps. The identity provider's sign-up page has no field for an
 * invite or a code, so a person presents theirs to Storekey first, and is later recognised by their
 * email address.
 */
public final class SignUpPasses {
  private static final Duration LIFETIME = Duration.ofHours(1);

  private final SignUps signUps;
  private final Invites invites;
  private final Memberships memberships;
  private final Accounts accounts;
  private final SignUpSettings settings;
  private final RateLimiter rateLimiter;
  private final InstantSource clock;
  private final KnownInvites knownInvites;
  private final CurrentPolicy policy;

  public SignUpPasses(
      SignUps signUps,
      Invites invites,
      Memberships memberships,
      Accounts accounts,
      SignUpSettings settings,
      RateLimiter rateLimiter,
      InstantSource clock,
      KnownInvites knownInvites,
      CurrentPolicy policy) {
    this.accounts = accounts;
    this.signUps = signUps;
    this.invites = invites;
    this.memberships = memberships;
    this.settings = settings;
    this.rateLimiter = rateLimiter;
    this.clock = clock;
    this.knownInvites = knownInvites;
    this.policy = policy;
  }

  public void giveForCode(Email email, Secret code, Device device) {
    countAttempt(device);
    if (!settings.hasCode(code)) {
      throw Reason.SIGN_UP_REFUSED.because("That is not an invite code. Check it, and try again.");
    }
    give(email, null);
  }

  /** Gives a pass without consuming any of the invite's uses, so a mistyped address wastes none. */
  public void giveForInvite(Email email, Secret text, Device device) {
    countAttempt(device);
    Invite invite = knownInvites.findByText(text).orElseThrow(InviteRefusals::unknown);
    Account account = accounts.find(invite.account()).orElseThrow(InviteRefusals::noLongerKept);
    account.requireOpenToTheMainProvider();
    if (!admits(invite, email)) {
      throw InviteRefusals.closed(
          invite,
          account.removedShops(),
          policy.roles(),
          memberships.backs(invite, policy.roles(), account.rules()),
          clock.instant());
    }
    if (!invite.isMeantFor(email)) {
      throw Reason.SIGN_UP_REFUSED.because(
          "This invite is for another email address. Use the one it was sent to.");
    }
    give(email, invite.id());
  }

  /**
   * Whether the address has a valid pass. A pass from an invite uses up one of the invite's
   * sign-ups, once for each address.
   */
  boolean redeem(Email email) {
    return signUps
        .passOf(email, clock.instant())
        .filter(pass -> pass.invite() == null || takeSignUp(pass.invite(), email))
        .isPresent();
  }

  private boolean takeSignUp(String id, Email email) {
    while (true) {
      Invite invite = invites.find(id).orElse(null);
      if (invite == null || !admits(invite, email)) {
        return false;
      }
      if (invite.signUps().contains(email.fingerprint())
          || invites.advanceTo(invite.signedUpWith(email))) {
        return true;
      }
    }
  }

  private boolean admits(Invite invite, Email email) {
    return invite.isOpenAt(clock.instant())
        && invite.hasSignUpFor(email)
        && accounts
            .find(invite.account())
            .filter(
                account ->
                    account.status() == AccountStatus.ACTIVE
                        && !invite.namesAnyOf(account.removedShops())
                        && memberships.backs(invite, policy.roles(), account.rules()))
            .isPresent();
  }

  private void give(Email email, @Nullable String invite) {
    Instant now = clock.instant();
    signUps.putPass(email, new SignUps.Pass(invite), now, now.plus(LIFETIME));
  }

  /** Successful attempts count too, since each writes to the store for an anonymous caller. */
  private void countAttempt(Device device) {
    rateLimiter.attempt("sign-up " + device.network(), () -> true, any -> true);
  }
}
