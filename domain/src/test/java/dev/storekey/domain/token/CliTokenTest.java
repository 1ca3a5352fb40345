package dev.storekey.domain.token;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.BOB;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.RIVAL;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.TENANT;
import static dev.storekey.domain.testing.Acme.grant;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.signedIn;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CliTokenTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Duration MONTH = Duration.ofDays(30);
  private static final Instant EXPIRY = NOW.plus(MONTH);

  private final Membership ada = member(ADA, Role.MEMBER);
  private final SessionActor creator = signedIn(ada);
  private final TokenText text = TokenText.generate(ENTROPY);
  private final CliToken token = mint(SETTINGS_READ, SETTINGS_DEPLOY_LIVE);

  private CliToken mint(Scope... scopes) {
    return CliToken.mint(
        TENANT,
        TokenTerms.givenBy(
            Grantor.of(creator), new TokenRequest("ci", Set.of(scopes), ShopSet.ALL, MONTH)),
        text,
        NOW);
  }

  @Test
  void aTokenIsOpenedByItsOwnTextAndActsUnderItsId() {
    assertThat(token.isOpenedBy(text)).isTrue();
    assertThat(token.isOpenedBy(TokenText.generate(ENTROPY))).isFalse();
    assertThat(token.id().actorId().value()).isEqualTo("token:" + text.id().value());
  }

  @Test
  void whatBeginsAsATokenIsTakenForOneSoundOrNot() {
    assertThat(TokenText.isClaimedBy(new Secret("mqsft_junk"))).isTrue();
    assertThat(TokenText.isClaimedBy(new Secret("an-api-key"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"abcdefghijk", "abcdefghijklm", "abcdefghijk1", "ABCDEFGHIJKL"})
  void anIdIsTwelveBase32Digits(String typed) {
    assertThat(TokenId.tryParse("abcdefghijk7")).isPresent();
    assertThat(TokenId.tryParse(typed)).isEmpty();
    assertInvalid("token_id", () -> new TokenId(typed));
  }

  @Test
  void aTokenHoldsSomeScopeAndNeverTokensManage() {
    assertInvalid("scopes", this::mint);
    assertRefused(Reason.INSUFFICIENT_SCOPE, () -> mint(TOKENS_MANAGE));
  }

  @Test
  void aTokenFailsFromTheInstantOfItsExpiryAndOnceRevokedWhateverTheClockSays() {
    token.requireLiveAt(EXPIRY.minusMillis(1));
    assertRefused(Reason.CREDENTIAL_EXPIRED, () -> token.requireLiveAt(EXPIRY));
    assertThat(
            assertRefused(
                    Reason.CREDENTIAL_REVOKED,
                    () -> token.revokedAt(NOW.plus(HOUR)).requireLiveAt(NOW))
                .detail())
        .contains("revoked");
  }

  @Test
  void anOverlapCanOnlyBeCutShortAndNeverPassesTheExpiry() {
    CliToken retiring = token.retiringAt(EXPIRY).retiringAt(NOW.plus(HOUR)).retiringAt(EXPIRY);
    retiring.requireLiveAt(NOW);
    assertThat(retiring.endsAt()).isEqualTo(NOW.plus(HOUR));
    assertThat(
            assertRefused(Reason.CREDENTIAL_REVOKED, () -> retiring.requireLiveAt(NOW.plus(HOUR)))
                .detail())
        .contains("rotated");
    assertThat(List.of(token, token.retiringAt(EXPIRY.plus(HOUR))))
        .extracting(CliToken::endsAt)
        .containsOnly(EXPIRY);
  }

  @Test
  void theStatusGivesTheWeightiestReason() {
    assertThat(
            Stream.of(
                    TokenStatus.of(token.revokedAt(NOW), false, EXPIRY),
                    TokenStatus.of(token, false, EXPIRY),
                    TokenStatus.of(token, false, NOW),
                    TokenStatus.of(token, true, NOW))
                .map(TokenStatus::code))
        .containsExactly("revoked", "expired", "orphaned", "active");
  }

  @Test
  void aUseIsNewsOnceAnHour() {
    assertThat(token.isLastUseStaleAt(NOW)).isTrue();
    assertThat(
            token
                .after(new TokenUse(NOW, Observed.NOTHING))
                .isLastUseStaleAt(NOW.plus(HOUR).minusMillis(1)))
        .isFalse();
    assertThat(token.after(new TokenUse(NOW, Observed.NOTHING)).isLastUseStaleAt(NOW.plus(HOUR)))
        .isTrue();
  }

  @Test
  void usesAddUpAndOnlyAStaleLastUseMoves() {
    Observed reading = new Observed(Set.of(SETTINGS_READ), Set.of());
    TokenUse first = new TokenUse(null, reading).plus(new TokenUse(NOW, Observed.NOTHING));
    TokenUse soon = new TokenUse(NOW.plusSeconds(1), Observed.NOTHING);

    assertThat(first.plus(soon)).isEqualTo(new TokenUse(NOW, reading));
    assertThat(token.after(first).after(soon).lastUsedAt()).isEqualTo(NOW);
    assertThat(token.after(first).after(soon).observed()).isEqualTo(reading);
    assertThat(token.after(new TokenUse(null, reading)).lastUsedAt()).isNull();
  }

  @Test
  void aTokenIsManagedByItsCreatorAndTheOwnersOfItsAccount() {
    SessionActor owner = signedIn(member(BOB, Role.OWNER));
    SessionActor ownerElsewhere =
        new SessionActor(
            owner.login(),
            null,
            RIVAL,
            new Grant(RIVAL.accountId(), Set.of(), ShopSet.ALL),
            WorkspaceRules.DEFAULT);
    assertThat(List.of(creator, owner, signedIn(member(BOB, Role.MEMBER)), ownerElsewhere))
        .filteredOn(token::isManagedBy)
        .containsExactly(creator, owner);
  }

  @Test
  void aSuccessorHasTheOldTermsOrJustThePartThatWasUsed() {
    CliToken used =
        token.after(new TokenUse(null, new Observed(Set.of(SETTINGS_READ), Set.of(SHOP.domain()))));
    Rotation narrowing = new Rotation(Duration.ZERO, true);
    assertThat(
            new Rotation(Duration.ofDays(7), false)
                .termsAfter(used, Grantor.of(creator), named -> named, NOW))
        .isEqualTo(new TokenTerms("ci", token.grant(), ada.holder(), MONTH, null));
    assertThat(narrowing.termsAfter(used, Grantor.of(creator), named -> named, NOW).grant())
        .isEqualTo(grant(ShopSet.only(SHOP.domain()), SETTINGS_READ));
    assertRefused(
        Reason.CANNOT_ROTATE,
        () -> narrowing.termsAfter(token, Grantor.of(creator), named -> named, NOW));
  }

  @Test
  void aSuccessorIsWithinItsCreatorsPresentRole() {
    SessionActor demoted = signedIn(member(ADA, Role.MERCH).continuing(ada));
    Rotation rotation = new Rotation(HOUR, false);
    assertThat(
            rotation.termsAfter(token, Grantor.of(demoted), named -> named, NOW).grant().scopes())
        .containsOnly(SETTINGS_READ);
    assertRefused(
        Reason.INSUFFICIENT_SCOPE,
        () ->
            rotation.termsAfter(
                mint(SETTINGS_DEPLOY_LIVE), Grantor.of(demoted), named -> named, NOW));
  }

  @Test
  void neitherADeadTokenNorAJobsIsRotated() {
    CliToken jobs =
        CliToken.mint(
            TENANT,
            new TokenTerms("ci", token.grant(), ada.holder(), HOUR, new Trust.Binding("t", 1)),
            text,
            NOW);
    Rotation rotation = new Rotation(HOUR, false);
    assertRefused(
        Reason.CANNOT_ROTATE,
        () -> rotation.termsAfter(token, Grantor.of(creator), named -> named, EXPIRY));
    assertRefused(
        Reason.CANNOT_ROTATE,
        () -> rotation.termsAfter(jobs, Grantor.of(creator), named -> named, NOW));
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 604_801})
  void anOverlapIsAWeekAtMost(long seconds) {
    assertInvalid("overlap_seconds", () -> new Rotation(Duration.ofSeconds(seconds), false));
  }
}
