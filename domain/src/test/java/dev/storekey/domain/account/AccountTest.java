package dev.storekey.domain.account;

import static dev.storekey.domain.testing.Acme.ACCOUNT;
import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.TENANT;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class AccountTest {
  @Test
  void aMoveChangesOnlyTheCell() {
    CellId cell = new CellId("us-2");
    assertThat(ACCOUNT.movedTo(cell))
        .isEqualTo(
            new Account(
                new Tenant(ACME, TENANT.systemAccountId(), cell, TENANT.schema()), "Acme", NOW));
  }

  @Test
  void anUpdateOfAShopTakesTheIdThatItHad() {
    Shop update = new Shop(new ShopId("fresh"), SHOP.domain(), SHOP.owner(), "Renamed", 0);
    assertThat(update.continuing(SHOP)).returns(SHOP.id(), Shop::id).returns("Renamed", Shop::name);
  }

  @Test
  void aShopsFieldsAreLimitedInBytesAndMayBeLeftAlone() {
    Field wide = new Field("é".repeat(200), "text");
    assertThat(new ShopProfile.Change(Collections.nCopies(300, wide), null).fields()).hasSize(300);
    assertThat(new ShopProfile.Change(null, true).fields()).isNull();
    assertRefused(
        Reason.TOO_LARGE, () -> new ShopProfile.Change(Collections.nCopies(330, wide), null));
  }
}
