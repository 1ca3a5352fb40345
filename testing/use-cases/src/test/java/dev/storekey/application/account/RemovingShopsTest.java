package dev.storekey.application.account;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Shops;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RemovingShopsTest {
  private final Meanwhile meanwhile = new Meanwhile();
  private final MemoryStore store = new MemoryStore();
  private final World world =
      new World(
          store,
          meanwhile.watching(Accounts.class, store.accounts()),
          meanwhile.watching(Shops.class, store.shops()));

  private void remove(ShopDomain shop) {
    world.the(ManageShops.class).remove(world.operator, world.account.id(), shop);
  }

  private Account account() {
    return store.accounts().find(world.account.id()).orElseThrow();
  }

  private void stopHalfWay() {
    meanwhile.failNext("remove");
    assertRefused(Reason.STORE_UNAVAILABLE, () -> remove(world.shop));
  }

  @Test
  void twoRemovalsAtOnceAreBothNotedAndRecorded() {
    meanwhile.before("replaceRemovedShops", () -> remove(world.otherShop));

    remove(world.shop);

    assertThat(Stream.of(world.shop, world.otherShop))
        .map(account().removedShops()::countOf)
        .containsOnly(1);
    assertThat(world.events).filteredOn(event -> event.action() == Action.SHOP_REMOVED).hasSize(2);
  }

  @Test
  void registeringADomainFinishesItsRemovalAndMakesANewShop() {
    Shop old = store.shops().find(world.shop).orElseThrow();
    stopHalfWay();

    world.addShop(world.account, world.shop);

    assertThat(store.shops().find(world.shop).orElseThrow())
        .returns(1, Shop::generation)
        .doesNotReturn(old.id(), Shop::id);
  }

  @Test
  void aWorkspaceThatCanRememberNoMoreRemovalsChangesItsShopsAndAddsNone() {
    store
        .accounts()
        .replaceRemovedShops(
            account(), new RemovedShops("0123456789abcdef:1 ".repeat(RemovedShops.MAX_DOMAINS)));

    assertThat(world.addShop(world.account, world.shop)).isEqualTo(world.shop);
    assertRefused(Reason.INVALID_REQUEST, () -> world.addShop(world.account, Samples.domain()));
  }
}
