package dev.storekey.domain.invite;

import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class SignUpCountTest {
  private static final LocalDate MONDAY = LocalDate.parse("2030-01-07");
  private static final LocalDate TUESDAY = MONDAY.plusDays(1);

  /** Two a day, and three in all. */
  private static SignUpCount signUp(SignUpCount count, String name, LocalDate day) {
    return count.plus(new Email(name + "@example.test"), day, 2, 3);
  }

  private final SignUpCount two = signUp(signUp(SignUpCount.NONE, "a", MONDAY), "b", MONDAY);

  @Test
  void theDailyCapLiftsTheNextDayAndTheTotalNever() {
    assertThat(assertRefused(Reason.SIGN_UP_REFUSED, () -> signUp(two, "c", MONDAY)).detail())
        .startsWith("Sign-ups are full for today.");
    SignUpCount three = signUp(two, "c", TUESDAY);
    assertThat(
            assertRefused(Reason.SIGN_UP_REFUSED, () -> signUp(three, "d", TUESDAY.plusDays(1)))
                .detail())
        .startsWith("Sign-ups are full.");
  }

  @Test
  void aNodeWhoseClockIsBehindDoesNotStartADayAgain() {
    SignUpCount count = signUp(signUp(SignUpCount.NONE, "a", TUESDAY), "b", MONDAY);
    assertThat(count.isFull(TUESDAY, 2, 3)).isTrue();
  }

  @Test
  void anAddressThatWasCountedIsRecognisedHoweverItIsTyped() {
    assertThat(two.includes(new Email("A@example.test."))).isTrue();
    assertThat(two.includes(new Email("c@example.test"))).isFalse();
  }
}
