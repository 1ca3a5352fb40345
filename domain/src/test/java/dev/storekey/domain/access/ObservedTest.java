package dev.storekey.domain.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.testing.Acme.OTHER_SHOP;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.grant;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObservedTest {
  private static final Observed READ_A =
      Observed.named(List.of("settings:read"), List.of("a.test"));

  private static Observed inShops(int count) {
    return Observed.named(
        List.of("settings:read"), IntStream.range(0, count).mapToObj(i -> i + ".test").toList());
  }

  @Test
  void aUseIsNewsIfItsScopeOrItsShopIs() {
    assertThat(READ_A.covers(Set.of(SETTINGS_READ), SHOP.domain())).isTrue();
    assertThat(READ_A.covers(Set.of(SETTINGS_READ), null)).isTrue();
    assertThat(READ_A.covers(Set.of(SETTINGS_WRITE), SHOP.domain())).isFalse();
    assertThat(READ_A.covers(Set.of(SETTINGS_READ), OTHER_SHOP)).isFalse();
  }

  @Test
  void usesAddUp() {
    Observed both =
        Observed.named(List.of("settings:write"), List.of("b.test"))
            .plus(READ_A)
            .plus(Observed.NOTHING);
    assertThat(both.shopNames()).containsExactly("a.test", "b.test");
    assertThat(
            both.unusedScopesOf(
                grant(ShopSet.ALL, SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE)))
        .containsExactly(SETTINGS_DEPLOY_LIVE);
  }

  @Test
  void theUsedPartOfAGrantKeepsItsShopsIfNoneWasNamed() {
    Grant whole = grant(ShopSet.ALL, SETTINGS_READ, SETTINGS_WRITE);
    assertThat(READ_A.partOf(whole)).isEqualTo(grant(ShopSet.only(SHOP.domain()), SETTINGS_READ));
    assertThat(inShops(0).partOf(whole)).isEqualTo(grant(ShopSet.ALL, SETTINGS_READ));
  }

  @Test
  void shopsAreNoLongerGatheredOnceNoGrantCouldListThem() {
    Observed tooMany = inShops(501);
    assertThat(inShops(500).listOfShops()).isPresent();
    assertThat(tooMany.listOfShops()).isEmpty();
    assertThat(inShops(600).shops()).hasSize(501);
    assertThat(tooMany.covers(Set.of(), OTHER_SHOP)).isTrue();
    assertThat(tooMany.plus(Observed.named(List.of(), List.of("0-first.test")))).isEqualTo(tooMany);
  }
}
