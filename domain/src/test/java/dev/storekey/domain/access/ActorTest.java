package dev.storekey.domain.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.BOB;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.RIVAL;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.TENANT;
import static dev.storekey.domain.testing.Acme.grant;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.signedIn;
import static dev.storekey.domain.testing.Acme.signedInToShop;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.testing.Acme;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActorTest {
  private final List<Observed> seen = new ArrayList<>();
  private final UseRecorder recorder =
      (scopes, shop) -> seen.add(new Observed(scopes, shop == null ? Set.of() : Set.of(shop)));
  private final Actor token =
      new TokenActor(
          ActorId.parse("token:t"),
          "ci",
          TENANT,
          grant(ShopSet.only(SHOP.domain()), SETTINGS_READ),
          WorkspaceRules.DEFAULT,
          NOW,
          recorder,
          null,
          null);

  @Test
  void aPermitOpensOneAccountsDataAndOneRegistrationOfAShop() {
    assertThat(token.require(SETTINGS_READ))
        .returns(token, Permit::actor)
        .returns(TENANT, Permit::tenant);
    assertThat(token.require(SHOP.asked(), SETTINGS_READ))
        .returns(SHOP.id(), ShopPermit::shopId)
        .returns(SHOP.domain(), ShopPermit::domain);
  }

  @Test
  void aRefusalNamesJustTheScopesThatAreMissingInOrder() {
    Refusal refusal =
        assertRefused(
            Reason.INSUFFICIENT_SCOPE,
            () -> token.require(SHOP.asked(), TOKENS_MANAGE, SETTINGS_READ, SETTINGS_WRITE));
    assertThat(refusal.extensions())
        .containsEntry("missing_scopes", List.of("settings:write", "tokens:manage"));
    assertThat(Scope.namesOf(List.of(TOKENS_MANAGE, SETTINGS_READ)))
        .containsExactly("settings:read", "tokens:manage");
  }

  @Test
  void anotherAccountsShopLooksLikeOneThatDoesNotExist() {
    AskedShop theirs =
        new AskedShop.Registered(SHOP.domain(), SHOP.id(), RIVAL.systemAccountId(), 0);
    Refusal foreign = assertRefused(Reason.SHOP_NOT_OWNED, () -> token.require(theirs));
    Refusal unknown =
        assertRefused(
            Reason.SHOP_NOT_OWNED, () -> token.require(new AskedShop.Unregistered(SHOP.domain())));
    assertThat(foreign.detail()).contains("a.test").isEqualTo(unknown.detail());
  }

  @Test
  void onlyWhatWasPermittedCountsAsUsed() {
    token.require(SETTINGS_READ);
    token.require(SHOP.asked());
    assertRefused(Reason.INSUFFICIENT_SCOPE, () -> token.require(SETTINGS_WRITE));
    assertThat(seen)
        .containsExactly(
            new Observed(Set.of(SETTINGS_READ), Set.of()),
            new Observed(Set.of(), Set.of(SHOP.domain())));
  }

  @Test
  void aTokenIsShownByItsNameAndIsNoSession() {
    assertThat(token.display()).contains("ci");
    assertThat(token.expiresAt()).contains(NOW);
    assertThat(token.jwtId()).isEmpty();
    assertRefused(Reason.SESSION_REQUIRED, token::requireSession);
  }

  @Test
  void aPersonIsShownByTheirEmailIfTheyHaveOne() {
    Actor ada = signedIn(member(ADA, Role.MEMBER));
    assertThat(ada.id().value()).isEqualTo("user:ada");
    assertThat(ada.display()).contains("ada@example.test");
    assertThat(ada.requireSession().email()).isEqualTo(ADA.email());
    assertThat(ada.expiresAt()).contains(NOW.plusSeconds(3600));
    assertThat(signedIn(member(BOB, Role.MEMBER)).display()).isEmpty();
  }

  @Test
  void onlyAnOwnerWhoIsSignedInToTheWholeAccountActsAsOne() {
    assertThat(signedIn(member(ADA, Role.OWNER)).requireOwner().tenant()).isEqualTo(TENANT);
    assertRefused(Reason.OWNER_REQUIRED, signedIn(member(ADA, Role.MEMBER))::requireOwner);
    assertRefused(Reason.OWNER_REQUIRED, signedInToShop(member(ADA, Role.OWNER))::requireOwner);
  }

  @Test
  void aSessionForOneShopHoldsThatShopAndCannotMakeTokens() {
    Actor clerk = signedInToShop(member(ADA, Role.MERCH));
    assertThat(clerk.requireStore().binding().domain()).isEqualTo(SHOP.domain());
    assertThat(clerk.grant())
        .isEqualTo(grant(ShopSet.only(SHOP.domain()), SETTINGS_READ, SETTINGS_WRITE));
    assertRefused(Reason.INVALID_CREDENTIAL, signedIn(member(ADA, Role.MERCH))::requireStore);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLegacyKeyHoldsEverythingButTokensManageForEver(boolean deprecated) {
    LegacyActor key =
        new LegacyActor(
            "key",
            TENANT,
            WorkspaceRules.DEFAULT,
            ScopeRegistry.BUILT_IN,
            any -> true,
            deprecated,
            recorder);
    assertThat(key.grant())
        .isEqualTo(grant(ShopSet.ALL, SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE));
    assertThat(key.expiresAt()).isEmpty();
    assertThat(key.isDeprecated()).isEqualTo(deprecated);
  }

  @Test
  void anUnknownScopeFailsARequestThatNamesItAndACredentialThatHoldsIt() {
    ScopeRegistry.BUILT_IN.requireKnown(token.grant());
    assertInvalid(
        "scope",
        () -> ScopeRegistry.BUILT_IN.resolve("scope", List.of("settings:read", "orders:read")));
    assertRefused(
        Reason.INVALID_CREDENTIAL,
        () -> ScopeRegistry.BUILT_IN.requireKnown(grant(ShopSet.ALL, new Scope("orders:read"))));
  }

  @Test
  void askingWhatAnActorHoldsIsNotAUse() {
    assertThat(token.holds(token.grant().scopes().toArray(Scope[]::new))).isTrue();
    assertThat(token.holds(SETTINGS_READ, TOKENS_MANAGE)).isFalse();
    assertThat(seen).isEmpty();
  }

  @Test
  void onlyAnOwnersSessionForTheWholeAccountIsAnOwner() {
    Membership owner = Acme.member(Acme.ADA, Role.OWNER);

    assertThat(
            List.of(
                Acme.signedIn(owner),
                Acme.signedInToShop(owner),
                Acme.signedIn(Acme.member(Acme.ADA, Role.MEMBER)),
                token))
        .extracting(Actor::isOwner)
        .containsExactly(true, false, false, false);
  }
}
