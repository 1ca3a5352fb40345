package dev.storekey.domain.settings;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.OTHER_SHOP;
import static dev.storekey.domain.testing.Acme.SHOP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.settings.ShopifyLink.Progress;
import dev.storekey.domain.settings.ShopifyLink.Tokens;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.ShopId;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShopifyLinkTest {
  private static final Tokens EXPIRING =
      new Tokens(new Sealed("access"), new Sealed("refresh"), NOW, null);
  private static final ShopifyLink LINK =
      new ShopifyLink(
          SHOP.id(), ACME, SHOP.domain(), SHOP.domain(), "link", 0, EXPIRING, Progress.NONE);

  @Test
  void theStatusIsThatOfTheLatestLiveVersion() {
    ShopifyLink published = LINK.with(new Progress(1, null));
    assertThat(
            Stream.of(
                    LINK.statusOf(0),
                    published.statusOf(1),
                    published.statusOf(2),
                    published.with(new Progress(2, "Down.")).statusOf(2))
                .map(PublishStatus::code))
        .containsExactly("none", "published", "pending", "failed");
    assertThat(published.restarted().statusOf(1)).isEqualTo(PublishStatus.PENDING);
  }

  @Test
  void aFailureCanBeMadeGoodButOldNewsUndoesNothing() {
    Progress arrived = new Progress(2, null);
    ShopifyLink failed = LINK.with(new Progress(2, "Down."));
    assertThat(failed.with(new Progress(1, null)).progress()).isEqualTo(failed.progress());
    assertThat(failed.with(arrived).with(new Progress(2, "Down again.")).progress())
        .isEqualTo(arrived);
  }

  @Test
  void everyChangeIsTheNextRevision() {
    assertThat(List.of(LINK.with(EXPIRING), LINK.with(Progress.NONE), LINK.restarted()))
        .extracting(ShopifyLink::revision)
        .containsOnly(1L);
  }

  @Test
  void aTokenIsRefreshedInItsLastTwoMinutesIfItCanBe() {
    assertThat(EXPIRING.needRefreshAt(NOW.minusSeconds(120))).isFalse();
    assertThat(EXPIRING.needRefreshAt(NOW.minusSeconds(119))).isTrue();
    assertThat(new Tokens(EXPIRING.access(), null, NOW, null).needRefreshAt(NOW)).isFalse();
    assertThat(new Tokens(EXPIRING.access(), EXPIRING.refresh(), null, null).needRefreshAt(NOW))
        .isFalse();
  }

  @Test
  void anIdleShopsTokenGoesStaleAfterThirtyDays() {
    assertThat(EXPIRING.areGoingStaleAt(NOW.plus(Duration.ofDays(29)))).isFalse();
    assertThat(EXPIRING.areGoingStaleAt(NOW.plus(Duration.ofDays(30)))).isTrue();
  }

  @Test
  void aLeaseRunsOutOrIsGivenBack() {
    Tokens leased = EXPIRING.leasedUntil(NOW);
    assertThat(leased.areLeasedAt(NOW.minusMillis(1))).isTrue();
    assertThat(leased.areLeasedAt(NOW)).isFalse();
    assertThat(leased.leasedUntil(null).areLeasedAt(NOW.minusMillis(1))).isFalse();
  }

  @Test
  void tokensAreSealedForOneShopAtOneHost() {
    assertThat(
            List.of(
                ShopifyLink.sealContext(SHOP.id(), SHOP.domain()),
                ShopifyLink.sealContext(SHOP.id(), OTHER_SHOP),
                ShopifyLink.sealContext(new ShopId("shop-2"), SHOP.domain())))
        .doesNotHaveDuplicates();
  }
}
