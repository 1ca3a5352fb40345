package dev.storekey.domain.access;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.testing.Acme.OTHER_SHOP;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.grant;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShopGenerationsTest {
  private static final ShopSet AGAIN = ShopSet.stored(List.of("a.test#2", "b.test"));

  @Test
  void aLaterGenerationIsStoredAfterItsDomain() {
    assertThat(AGAIN.storedNames()).containsExactly("a.test#2", "b.test");
    assertThat(AGAIN.byDomain().storedNames()).containsExactly("a.test", "b.test");
    assertThat(ShopSet.stored(ShopSet.ALL.storedNames())).isEqualTo(ShopSet.ALL);
  }

  @Test
  void aSetHasOnlyTheGenerationThatItWasGiven() {
    assertThat(AGAIN.contains(SHOP.asked())).isFalse();
    assertThat(ShopSet.of(List.of(SHOP.asked())).contains(SHOP.asked())).isTrue();
  }

  @Test
  void aRemovalTakesTheShopOutOfAGrant() {
    Grant both = grant(AGAIN, SETTINGS_READ);

    assertThat(RemovedShops.NONE.plus(SHOP.domain(), 1).takenFrom(both)).isEqualTo(both);
    assertThat(RemovedShops.NONE.plus(SHOP.domain(), 2).takenFrom(both).shops())
        .isEqualTo(ShopSet.only(OTHER_SHOP));
  }
}
