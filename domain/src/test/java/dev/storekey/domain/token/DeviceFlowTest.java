package dev.storekey.domain.token;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.RIVAL;
import static dev.storekey.domain.testing.Acme.TENANT;
import static dev.storekey.domain.testing.Acme.grant;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeviceFlowTest {
  private final DeviceCode code = DeviceCode.generate(ENTROPY);
  private final DeviceLogin login = askingFor(null);

  private DeviceLogin askingFor(AccountId account) {
    return DeviceLogin.begin(
        code,
        new DeviceLogin.Ask(
            "laptop",
            Set.of(SETTINGS_READ, SETTINGS_WRITE),
            ShopSet.ALL,
            account,
            "192.0.2.1",
            "cli"),
        NOW);
  }

  private static TokenTerms terms(Scope scope) {
    return new TokenTerms(
        "laptop",
        grant(ShopSet.ALL, scope),
        member(ADA, Role.OWNER).holder(),
        Duration.ofDays(1),
        null);
  }

  @Test
  void aUserCodeIsEightConsonantsAndFindsItsLoginHoweverItIsTyped() {
    String shown = code.userCode().text();
    assertThat(shown).matches("[B-Z&&[^EIOUY]]{4}-[B-Z&&[^EIOUY]]{4}");
    assertThat(
            UserCode.tryParse(" " + shown.toLowerCase(Locale.ROOT).replace("-", " – "))
                .map(UserCode::loginId))
        .contains(login.id());
    assertThat(UserCode.generate(ENTROPY).loginId()).isNotEqualTo(login.id());
    assertThat(UserCode.tryParse(shown + "B")).isEmpty();
  }

  @Test
  void aDeviceCodeIsTheUserCodeAndASecret() {
    DeviceCode read = DeviceCode.tryParse(code.whole()).orElseThrow();
    assertThat(read.userCode().loginId()).isEqualTo(login.id());
    assertThat(login.secretHash().matches(read.secret())).isTrue();
    assertThat(DeviceCode.tryParse(new Secret(code.userCode().text()))).isEmpty();
  }

  @Test
  void aLoginAwaitsOneAnswerForTenMinutes() {
    assertThat(login.askedAt()).isEqualTo(NOW);
    assertThat(login.awaitsAnswerAt(NOW.plusMillis(599_999))).isTrue();
    assertThat(login.awaitsAnswerAt(NOW.plusSeconds(600))).isFalse();
    assertThat(login.denied().awaitsAnswerAt(NOW)).isFalse();
  }

  @Test
  void aPollMayBeASecondEarlyAndAnEarlierOneAddsFiveSeconds() {
    DeviceLogin polled = login.polledAt(NOW);
    assertThat(polled.polledAt(NOW.plusMillis(4000)).pace().interval()).hasSeconds(5);
    assertThat(polled.polledAt(NOW.plusMillis(3999)).pace().interval()).hasSeconds(10);
  }

  @Test
  void aPersonGivesNoMoreThanWasAskedAndFromTheAccountThatWasAskedFor() {
    TokenTerms less = terms(SETTINGS_READ);
    assertThat(List.of(login, askingFor(ACME)))
        .allSatisfy(
            asked ->
                assertThat(asked.approvedOn(less, TENANT).collected())
                    .returns(less, DeviceLogin::approval)
                    .returns(DeviceLogin.State.COLLECTED, DeviceLogin::state)
                    .returns(3L, DeviceLogin::revision));
    assertRefused(
        Reason.INVALID_REQUEST, () -> login.approvedOn(terms(SETTINGS_DEPLOY_LIVE), TENANT));
    assertRefused(
        Reason.ACCOUNT_REQUIRED, () -> askingFor(RIVAL.accountId()).approvedOn(less, TENANT));
  }
}
