package dev.storekey.application.signup;

import dev.storekey.application.port.Invites;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.SignUps;
import dev.storekey.application.port.Throttle;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * The way past the sign-up caps. A provider's pages have no field for an invite or a code, so a
 * person shows theirs here first, and is then known by their address.
 */
public final class SignUpPasses {
  private static final Duration LIFETIME = Duration.ofHours(1);

  private final SignUps signUps;
  private final Invites invites;
  private final Memberships memberships;
  private final SignUpSettings settings;
  private final Throttle throttle;
  private final InstantSource clock;

  public SignUpPasses(
      SignUps signUps,
      Invites invites,
      Memberships memberships,
      SignUpSettings settings,
      Throttle throttle,
      InstantSource clock) {
    this.signUps = signUps;
    this.invites = invites;
    this.memberships = memberships;
    this.settings = settings;
    this.throttle = throttle;
    this.clock = clock;
  }

  public void giveForCode(Email email, Secret code, Device device) {
    countAttempt(device);
    if (!settings.hasCode(code)) {
      throw Reason.SIGN_UP_REFUSED.because("That is not an invite code. Check it, and try again.");
    }
    give(email, null);
  }

  /** Nothing of the invite is used yet, so a mistyped address costs nothing. */
  public void giveForInvite(Email email, Secret text, Device device) {
    countAttempt(device);
    Invite invite = invites.findByText(text).orElseThrow(Invite::unknown);
    if (!admits(invite, email)) {
      throw Invite.gone();
    }
    if (!invite.isMeantFor(email)) {
      throw Reason.SIGN_UP_REFUSED.because(
          "This invite is for another email address. Use the one it was sent to.");
    }
    give(email, invite.id());
  }

  /** Whether the address has a pass that is still good. A repeat takes no more of an invite. */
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
        && memberships.backs(invite);
  }

  private void give(Email email, @Nullable String invite) {
    Instant now = clock.instant();
    signUps.putPass(email, new SignUps.Pass(invite), now, now.plus(LIFETIME));
  }

  /** Right ones count too, since each writes to the store for somebody who is not signed in. */
  private void countAttempt(Device device) {
    throttle.attempt("sign-up " + device.address(), () -> true, any -> true);
  }
}
