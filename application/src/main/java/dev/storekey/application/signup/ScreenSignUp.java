package dev.storekey.application.signup;

import dev.storekey.application.port.signup.BlockedDomains;
import dev.storekey.application.port.signup.SignUps;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Decides whether a person may sign up. The text of a refusal is shown to that person. */
public final class ScreenSignUp {
  private final BlockedDomains blocked;
  private final SignUps signUps;
  private final SignUpPasses passes;
  private final SignUpSettings settings;
  private final InstantSource clock;

  public ScreenSignUp(
      BlockedDomains blocked,
      SignUps signUps,
      SignUpPasses passes,
      SignUpSettings settings,
      InstantSource clock) {
    this.blocked = blocked;
    this.signUps = signUps;
    this.passes = passes;
    this.settings = settings;
    this.clock = clock;
  }

  /** Whether a cap has been reached, so that signing up needs an invite or an invite code. */
  public boolean isFull() {
    return settings.isCapped()
        && signUps.count().isFull(today(), settings.dailyCap(), settings.totalCap());
  }

  public void admit(@Nullable Email email, @Nullable Secret inviteCode) {
    if (email == null) {
      throw Reason.SIGN_UP_REFUSED.because("An email address is needed to sign up.");
    }
    if (email.domains().stream().anyMatch(blocked.current()::contains)) {
      throw Reason.SIGN_UP_REFUSED.because(
          "Disposable email addresses cannot sign up. Use a lasting one.");
    }
    if (!settings.isCapped()
        || (inviteCode != null && settings.hasCode(inviteCode))
        || passes.redeem(email)) {
      return;
    }
    LocalDate today = today();
    SignUpCount count;
    do {
      count = signUps.count();
    } while (!count.includes(email)
        && !signUps.advanceTo(count.plus(email, today, settings.dailyCap(), settings.totalCap())));
  }

  private LocalDate today() {
    return LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
  }
}
