package dev.storekey.domain.session;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.session;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogoutNoticeTest {
  private final Session unknown = session(member(ADA, Role.OWNER), SessionKind.EDITOR);

  private Session from(String issuer, String subject, String sid) {
    return new Session(
        unknown.id(),
        unknown.id(),
        unknown.kind(),
        ACME,
        unknown.holder(),
        unknown.role(),
        ShopSet.ALL,
        unknown.device(),
        1,
        NOW,
        unknown.expiresAt(),
        null,
        null,
        null,
        new ProviderSession(issuer, subject, sid));
  }

  @Test
  void itCoversOneSignInOrWithNoSidAllOfAPersonsAtItsIssuer() {
    List<Session> sessions =
        List.of(
            from("idp", "ada", "1"),
            from("idp", "ada", null),
            from("idp", "bob", "2"),
            from("other", "ada", "1"),
            unknown);

    assertThat(sessions)
        .extracting(new LogoutNotice("idp", null, "1", NOW)::covers)
        .containsExactly(true, false, false, false, false);
    assertThat(sessions)
        .extracting(new LogoutNotice("idp", "ada", null, NOW)::covers)
        .containsExactly(true, true, false, false, false);
    assertRefused(Reason.INVALID_REQUEST, () -> new LogoutNotice("idp", null, null, NOW));
    assertRefused(Reason.INVALID_REQUEST, () -> new LogoutNotice("idp", "", "1", NOW));
    assertRefused(Reason.INVALID_REQUEST, () -> new LogoutNotice("idp", "ada", "", NOW));
    assertRefused(Reason.INVALID_REQUEST, () -> new ProviderSession("idp", "ada", ""));
  }

  @Test
  void itIsFreshForTenMinutesEitherWay() {
    LogoutNotice notice = new LogoutNotice("idp", "ada", null, NOW);

    notice.requireFreshAt(NOW.minusSeconds(600));
    notice.requireFreshAt(NOW.plusSeconds(599));
    assertRefused(Reason.INVALID_REQUEST, () -> notice.requireFreshAt(NOW.minusSeconds(601)));
    assertRefused(Reason.INVALID_REQUEST, () -> notice.requireFreshAt(NOW.plusSeconds(600)));
  }

  @Test
  void aSessionIsLeftToEndUntilItEndsOrLapses() {
    assertThat(unknown.isOpenAt(NOW)).isTrue();
    assertThat(unknown.endedAt(NOW).isOpenAt(NOW)).isFalse();
    assertThat(unknown.isOpenAt(unknown.expiresAt())).isFalse();
  }
}
