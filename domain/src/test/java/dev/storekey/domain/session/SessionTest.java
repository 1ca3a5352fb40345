package dev.storekey.domain.session;

import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.session;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionTest {
  private static final RefreshCookie.Key KEY = message -> new Secret("key" + message).hash().hex();
  private static final Duration GRACE = Duration.ofSeconds(30);

  private final Session editor = session(member(ADA, Role.OWNER), SessionKind.EDITOR);
  private final Session spa = session(member(ADA, Role.OWNER), SessionKind.SPA);

  @Test
  void aSessionIsLiveUntilItLapsesIsEndedOrTheKillSwitchIsThrown() {
    assertThat(editor.isLiveAt(editor.expiresAt().minusMillis(1), editor.keyEpoch())).isTrue();
    assertThat(editor.isLiveAt(editor.expiresAt(), editor.keyEpoch())).isFalse();
    assertThat(editor.endedAt(NOW).isLiveAt(NOW, editor.keyEpoch())).isFalse();
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> editor.requireNotEnded(editor.keyEpoch() + 1));
  }

  @Test
  void aNodeThatHasNotHeardOfTheKillSwitchAcceptsALaterSession() {
    assertThatCode(() -> editor.requireNotEnded(editor.keyEpoch() - 1)).doesNotThrowAnyException();
  }

  @Test
  void aRenewalNeverShortensASession() {
    Instant later = editor.expiresAt().plusSeconds(1);
    assertThat(editor.extendedTo(later).extendedTo(NOW).expiresAt()).isEqualTo(later);
  }

  @Test
  void aJwtThatAPagesScriptsHoldRenewsNothing() {
    editor.requireRenewableByJwt();
    assertRefused(Reason.INVALID_CREDENTIAL, spa::requireRenewableByJwt);
  }

  @Test
  void aJwtFailsFromTheSecondOfItsExpiry() {
    Validity validity = new Validity(NOW, NOW, NOW.plusMillis(1999));
    validity.requireLiveAt(NOW.plusMillis(999));
    assertRefused(Reason.CREDENTIAL_EXPIRED, () -> validity.requireLiveAt(NOW.plusSeconds(1)));
  }

  @Test
  void onlyTheCookieJustSpentIsForgivenAndOnlyWithinTheGrace() {
    Refreshing third = spa.rotated(NOW, spa.expiresAt()).rotated(NOW, spa.expiresAt()).refreshing();
    assertThat(third.useOf(3, NOW.plus(GRACE), GRACE)).isEqualTo(Refreshing.Use.CURRENT);
    assertThat(third.useOf(2, NOW.plus(GRACE).minusMillis(1), GRACE))
        .isEqualTo(Refreshing.Use.REPEATED);
    assertThat(third.useOf(2, NOW.plus(GRACE), GRACE)).isEqualTo(Refreshing.Use.REUSED);
    assertThat(third.useOf(1, NOW, GRACE)).isEqualTo(Refreshing.Use.REUSED);
  }

  @ParameterizedTest
  @CsvSource({"0,30", "59,89", "61,90"})
  void aCookieLastsThirtyDaysUpToNinetyAfterTheLogin(int issuedOnDay, int expiresOnDay) {
    assertThat(
            SessionLifetimes.DEFAULT
                .of(SessionKind.SPA)
                .cookieExpiry(NOW, NOW.plus(Duration.ofDays(issuedOnDay))))
        .isEqualTo(NOW.plus(Duration.ofDays(expiresOnDay)));
  }

  @Test
  void aCookieIsReadOnlyAsStorekeyWroteIt() {
    RefreshCookie cookie = new RefreshCookie(spa.id(), 7);
    String text = cookie.text(KEY).reveal();
    assertThat(RefreshCookie.tryParse(new Secret(text), KEY)).contains(cookie);
    assertThat(List.of("", text.replace(".7.", ".8."), text.replace(".7.", ".07.")))
        .allSatisfy(
            forged -> assertThat(RefreshCookie.tryParse(new Secret(forged), KEY)).isEmpty());
  }
}
