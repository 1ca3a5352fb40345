package dev.storekey.domain.token;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.BOB;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.TENANT;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.Sha256;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An app's grant, and the tokens that are derived from it. */
class AppTokensTest {
  private static final AppTokenText.Key KEY = message -> Sha256.hex("key" + message);
  private static final ResourceUri ORDERS = new ResourceUri("https://orders.test/mcp");
  private static final AppGrant APP =
      AppGrant.begin(new ClientId("planner"), "planner.test", ORDERS, NOW);
  private static final Instant IN_AN_HOUR = NOW.plusSeconds(3600);
  private static final Set<Scope> THREE =
      Set.of(SETTINGS_DEPLOY_LIVE, SETTINGS_READ, SETTINGS_WRITE);

  private final Holder ada = member(ADA, Role.MEMBER).holder();
  private final CliToken plain = tokenOf(ada, THREE);
  private final CliToken held = plain.heldBy(APP);

  private static CliToken tokenOf(Holder holder, Set<Scope> scopes) {
    return CliToken.mint(
        TENANT,
        new TokenTerms(
            "Planner", new Grant(ACME, scopes, ShopSet.ALL), holder, Duration.ofDays(90), null),
        TokenText.generate(ENTROPY),
        NOW);
  }

  private static AppTokenText read(Secret text) {
    return AppTokenText.tryParse(text).orElseThrow();
  }

  @Test
  void eachKindOfTokenSaysWhatItIs() {
    assertThat(read(AppTokenText.access(held, THREE, IN_AN_HOUR, KEY)))
        .returns(true, AppTokenText::isAccessToken)
        .returns(held.id(), AppTokenText::id)
        .returns(IN_AN_HOUR, AppTokenText::expiresAt);
    assertThat(read(AppTokenText.refresh(held, 7, KEY)))
        .returns(false, AppTokenText::isAccessToken)
        .returns(7L, AppTokenText::generation);
  }

  @Test
  void aTokenOpensOnlyItsOwnGrantUnderItsOwnKeyAndAsItWasWritten() {
    Secret text = AppTokenText.refresh(held, 7, KEY);

    assertThat(read(text).opens(held, KEY)).isTrue();
    assertThat(read(text).opens(held, Sha256::hex)).isFalse();
    assertThat(read(text).opens(plain, KEY)).isFalse();
    assertThat(read(text).opens(tokenOf(ada, THREE).heldBy(APP), KEY)).isFalse();
    assertThat(read(new Secret(text.reveal().replace("mqsfr_", "mqsfa_"))).opens(held, KEY))
        .isFalse();
  }

  @Test
  void otherTextIsNoToken() {
    String text = AppTokenText.refresh(held, 7, KEY).reveal();

    assertThat(Stream.of(text + "0", text.replace("mqsfr_", "mqsft_"), text.replace("_0", "_g")))
        .map(Secret::new)
        .allMatch(other -> AppTokenText.tryParse(other).isEmpty());
  }

  @Test
  void anAccessTokenHasJustTheScopesThatWereAskedFor() {
    for (Set<Scope> asked :
        List.of(THREE, Set.of(SETTINGS_READ), Set.of(SETTINGS_DEPLOY_LIVE, SETTINGS_WRITE))) {
      assertThat(
              read(AppTokenText.access(held, asked, IN_AN_HOUR, KEY)).partOf(held).grant().scopes())
          .isEqualTo(asked);
    }
  }

  @Test
  void onlyTheFirstSixtyFourScopesCanBeLeftOut() {
    Set<Scope> many = Scope.named(IntStream.rangeClosed(100, 164).mapToObj(n -> "s" + n).toList());
    CliToken wide = tokenOf(ada, many).heldBy(APP);
    Set<Scope> fewer = Sets.minus(many, Scope.named(List.of("s100", "s163")));

    assertThat(
            read(AppTokenText.access(wide, fewer, IN_AN_HOUR, KEY)).partOf(wide).grant().scopes())
        .isEqualTo(fewer);
    assertRefused(
        Reason.INVALID_SCOPE,
        () ->
            AppTokenText.access(
                wide, Sets.minus(many, Set.of(new Scope("s164"))), IN_AN_HOUR, KEY));
  }

  @Test
  void aReplacedRefreshTokenHasTwoMinutesOfGrace() {
    AppGrant refreshed = APP.refreshedWith(4, NOW);

    assertThat(LongStream.of(4, 5, 6).mapToObj(refreshed::isNewest))
        .containsExactly(false, true, true);
    assertThat(refreshed.isInGrace(4, NOW.plusSeconds(119))).isTrue();
    assertThat(refreshed.isInGrace(4, NOW.plusSeconds(120))).isFalse();
    assertThat(refreshed.isInGrace(3, NOW)).isFalse();
  }

  @Test
  void aGrantForAResourceWorksNowhereElse() {
    APP.requireWorksAt(ORDERS);
    AppGrant.begin(APP.client(), APP.host(), null, NOW).requireWorksAt(ORDERS);
    assertRefused(Reason.INVALID_CREDENTIAL, () -> APP.requireWorksAt(null));
  }

  @Test
  void aGrantEndsAfterThirtyIdleDaysOrWhenItIsRevoked() {
    Instant idle = NOW.plus(Duration.ofDays(30));

    held.requireLiveAt(idle.minusMillis(1));
    assertThat(held.endsAt()).isEqualTo(idle);
    assertThat(Stream.of(plain, held, plain.revokedAt(NOW)))
        .map(token -> token.isLiveAt(idle))
        .containsExactly(true, false, false);
    assertThat(assertRefused(Reason.CREDENTIAL_EXPIRED, () -> held.requireLiveAt(idle)).detail())
        .contains("Connect it again");
    assertThat(
            assertRefused(Reason.CREDENTIAL_REVOKED, () -> held.revokedAt(NOW).requireLiveAt(NOW))
                .detail())
        .contains("Connect it again");
  }

  @Test
  void aWorkspacesRulesShortenATokenThatIsAlreadyMade() {
    WorkspaceRules aWeek =
        WorkspaceRules.DEFAULT.after(new WorkspaceRules.Change(7L, null, null, null));
    Instant end = NOW.plus(Duration.ofDays(7));

    plain.requireAllowedBy(aWeek, end.minusMillis(1));
    assertRefused(Reason.CREDENTIAL_EXPIRED, () -> plain.requireAllowedBy(aWeek, end));
    assertThat(plain.under(WorkspaceRules.DEFAULT)).isEqualTo(plain);
  }

  @Test
  void aServiceAccountsTokenIsNoPersonsAndAnyManagerMayReplaceIt() {
    ServiceAccountId sync = new ServiceAccountId("1".repeat(32));
    CliToken services = tokenOf(Holder.of(sync, ADA.user()), THREE);

    assertThat(plain.person()).contains(ADA.user());
    assertThat(services.person()).isEmpty();
    assertThat(plain.isReplaceableBy(ADA.user())).isTrue();
    assertThat(plain.isReplaceableBy(BOB.user())).isFalse();
    assertThat(services.isReplaceableBy(BOB.user())).isTrue();
    assertThat(services.describe()).isEqualTo(services.id().value() + " for " + sync.value());
  }

  /** The example is from RFC 7636, appendix B. */
  @Test
  void aCodeIsTiedToItsVerifierByS256Alone() {
    String challenge = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";
    CodeChallenge parsed = CodeChallenge.parse(challenge, "S256");

    assertThat(parsed.isMetBy(new Secret("dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"))).isTrue();
    assertThat(parsed.isMetBy(new Secret(challenge))).isFalse();
    assertInvalid("code_challenge_method", () -> CodeChallenge.parse(challenge, "plain"));
    assertInvalid("code_challenge", () -> CodeChallenge.parse("short", "S256"));
    assertInvalid("code_challenge", () -> CodeChallenge.parse(null, "S256"));
  }
}
