package dev.storekey.domain.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.OTHER_SHOP;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.TENANT;
import static dev.storekey.domain.testing.Acme.grant;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final ShopSet A = ShopSet.only(SHOP.domain());
  private static final ShopSet B = ShopSet.only(OTHER_SHOP);
  private static final ShopSet BOTH = ShopSet.parse(List.of("a.test", "b.test"));

  @Test
  void whatTwoSetsHaveInCommonIsInBothAndNothingElseIs() {
    List<ShopSet> sets = List.of(ShopSet.ALL, A, B, BOTH, ShopSet.none());
    for (ShopSet one : sets) {
      for (ShopSet other : sets) {
        ShopSet common = ShopSet.common(one, other);
        for (ShopDomain shop : List.of(SHOP.domain(), OTHER_SHOP, new ShopDomain("later.test"))) {
          assertThat(common.contains(shop)).isEqualTo(one.contains(shop) && other.contains(shop));
        }
        assertThat(ShopSet.stored(common.names())).isEqualTo(common);
      }
    }
  }

  @Test
  void noShopIsAListThatNoRequestCanName() {
    RemovedShops removed = RemovedShops.NONE.plus(SHOP.domain(), 0);
    assertThat(removed.takenFrom(A)).isEqualTo(ShopSet.none()).isInstanceOf(ShopSet.Listed.class);
    assertThat(removed.takenFrom(BOTH)).isEqualTo(B);
    assertThat(removed.takenFrom(ShopSet.ALL)).isEqualTo(ShopSet.ALL);
    assertInvalid("shops", () -> ShopSet.parse(List.of()));
    assertInvalid("shops", () -> new ShopSet.Listed(Set.of()));
  }

  @Test
  void aCheckOfAnActorWithNoShopIsRefusedWhateverItAsks() {
    Actor actor =
        actorWith(grant(A, SETTINGS_READ).cappedAt(grant(B, SETTINGS_READ)), UseRecorder.NONE);

    assertRefused(
        Reason.SHOP_NOT_IN_GRANT,
        () -> actor.check(new ScopeNeed(Set.of(), List.of(), true), null));
    assertRefused(
        Reason.SHOP_NOT_IN_GRANT,
        () -> actor.check(new ScopeNeed(Set.of(SETTINGS_WRITE), List.of(), true), SHOP.asked()));
    assertThat(actor.require(SETTINGS_READ).actor()).isSameAs(actor);
  }

  @Test
  void aCredentialForSomeShopsPassesACheckOfAScopeOnNoShopOnlyIfTheCallerFiltersByShop() {
    Actor limited = actorWith(grant(A, SETTINGS_READ), UseRecorder.NONE);
    Actor unlimited = actorWith(grant(ShopSet.ALL, SETTINGS_READ), UseRecorder.NONE);
    ScopeNeed everywhere = new ScopeNeed(Set.of(SETTINGS_READ), List.of(), false);

    assertRefused(Reason.SHOP_NOT_IN_GRANT, () -> limited.check(everywhere, null));
    assertRefused(
        Reason.SHOP_NOT_IN_GRANT,
        () -> limited.check(new ScopeNeed(Set.of(), List.of(SETTINGS_READ), false), null));
    assertRefused(
        Reason.INSUFFICIENT_SCOPE,
        () -> limited.check(new ScopeNeed(Set.of(SETTINGS_WRITE), List.of(), false), null));
    assertThat(unlimited.check(everywhere, null).actor()).isSameAs(unlimited);
    assertThat(limited.check(new ScopeNeed(Set.of(SETTINGS_READ), List.of(), true), null).actor())
        .isSameAs(limited);
    assertThat(limited.check(new ScopeNeed(Set.of(), List.of(), false), null).actor())
        .isSameAs(limited);
  }

  @Test
  void ofSeveralScopesOneIsEnoughAndOnlyTheFirstThatIsHeldCountsAsUsed() {
    List<Set<Scope>> used = new ArrayList<>();
    Actor actor =
        actorWith(grant(A, SETTINGS_READ, SETTINGS_WRITE), (scopes, shop) -> used.add(scopes));

    actor.check(
        new ScopeNeed(Set.of(), List.of(SETTINGS_DEPLOY_LIVE, SETTINGS_WRITE, SETTINGS_READ), true),
        null);
    actor.check(
        new ScopeNeed(Set.of(SETTINGS_READ), List.of(SETTINGS_WRITE, SETTINGS_READ), true), null);
    Permit permit =
        actor.check(
            new ScopeNeed(Set.of(SETTINGS_READ), List.of(SETTINGS_WRITE), true), SHOP.asked());

    assertThat(permit).isInstanceOf(ShopPermit.class);
    assertThat(used)
        .containsExactly(
            Set.of(SETTINGS_WRITE), Set.of(SETTINGS_READ), Set.of(SETTINGS_READ, SETTINGS_WRITE));
  }

  @Test
  void oneOfSeveralScopesDoesNotStandInForThoseThatAreAllNeeded() {
    Actor actor = actorWith(grant(A, SETTINGS_READ), UseRecorder.NONE);

    assertThat(missingFor(actor, Set.of(SETTINGS_WRITE), List.of(SETTINGS_READ)))
        .isEqualTo(List.of("settings:write"));
    assertThat(
            missingFor(
                actor,
                Set.of(SETTINGS_READ, SETTINGS_WRITE),
                List.of(TOKENS_MANAGE, SETTINGS_DEPLOY_LIVE)))
        .isEqualTo(List.of("settings:deploy_live", "settings:write", "tokens:manage"));
  }

  private static Object missingFor(Actor actor, Set<Scope> all, List<Scope> anyOf) {
    return assertRefused(
            Reason.INSUFFICIENT_SCOPE, () -> actor.check(new ScopeNeed(all, anyOf, true), null))
        .extensions()
        .get("missing_scopes");
  }

  private static Actor actorWith(Grant grant, UseRecorder recorder) {
    return new TokenActor(
        ActorId.parse("token:a"),
        "a",
        TENANT,
        grant,
        WorkspaceRules.DEFAULT,
        NOW,
        recorder,
        null,
        null);
  }
}
