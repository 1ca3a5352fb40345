package dev.storekey.domain.invite;

import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * How many people have been allowed to sign up, in total and on the latest day.
 *
 * @param recent fingerprints of the latest addresses, so that a sign-up counts once even if the
 *     identity provider repeats its call
 */
public record SignUpCount(long total, LocalDate day, long today, List<String> recent) {
  public static final SignUpCount NONE = new SignUpCount(0, LocalDate.EPOCH, 0, List.of());
  private static final int REMEMBERED = 100;

  public boolean includes(Email email) {
    return recent.contains(email.fingerprint());
  }

  public boolean isFull(LocalDate date, long dailyCap, long totalCap) {
    return total >= totalCap || soFarOn(date) >= dailyCap;
  }

  /** Counts one more sign-up, or refuses it if a cap has been reached. */
  public SignUpCount plus(Email email, LocalDate date, long dailyCap, long totalCap) {
    if (isFull(date, dailyCap, totalCap)) {
      throw Reason.SIGN_UP_REFUSED.because(
          (total >= totalCap ? "Sign-ups are full." : "Sign-ups are full for today.")
              + " With an invite or an invite code, go back to Storekey and choose Sign up there.");
    }
    return new SignUpCount(
        total + 1,
        date.isAfter(day) ? date : day,
        soFarOn(date) + 1,
        Stream.concat(Stream.of(email.fingerprint()), recent.stream()).limit(REMEMBERED).toList());
  }

  private long soFarOn(LocalDate date) {
    return date.isAfter(day) ? 0 : today;
  }
}
