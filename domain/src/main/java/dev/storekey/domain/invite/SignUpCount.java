package dev.storekey.domain.invite;

import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Sha256;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * How many people have been let sign up.
 *
 * @param recent hashes of the latest addresses, so that a trigger which is repeated counts once
 */
public record SignUpCount(long total, LocalDate day, long today, List<String> recent) {
  public static final SignUpCount NONE = new SignUpCount(0, LocalDate.EPOCH, 0, List.of());

  private static final int REMEMBERED = 100;

  public boolean includes(Email email) {
    return recent.contains(hashOf(email));
  }

  /** With one more, unless that would pass a cap. */
  public SignUpCount plus(Email email, LocalDate date, long dailyCap, long totalCap) {
    long soFar = date.isAfter(day) ? 0 : today;
    if (total >= totalCap || soFar >= dailyCap) {
      throw Reason.SIGN_UP_REFUSED.because(
          total >= totalCap
              ? "Sign-ups are full. You need an invite code."
              : "Sign-ups are full for today. Try tomorrow, or use an invite code.");
    }
    return new SignUpCount(
        total + 1,
        date.isAfter(day) ? date : day,
        soFar + 1,
        Stream.concat(Stream.of(hashOf(email)), recent.stream()).limit(REMEMBERED).toList());
  }

  private static String hashOf(Email email) {
    return HexFormat.of().formatHex(Sha256.of(email.folded()), 0, 8);
  }
}
