package dev.storekey.testing.contract.ports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.account.Shops;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contract of {@link Shops}. */
public interface ShopsContract extends StoreUnderTest {

  private Shops shops() {
    return store().shops();
  }

  @Test
  default void aShopComesBackAsItWentIn() {
    Shop shop = Samples.shop(storedAccount(), Samples.domain());

    assertThat(shops().put(shop)).contains(shop);

    assertThat(shops().find(shop.domain())).contains(shop);
    assertThat(shops().find(Samples.domain())).isEmpty();
  }

  @Test
  default void updatingAShopKeepsItsId() {
    Account owner = storedAccount();
    Shop first = shops().put(Samples.shop(owner, Samples.domain())).orElseThrow();
    Shop renamed = new Shop(new ShopId("another"), first.domain(), owner.systemId(), "Renamed", 0);

    assertThat(shops().put(renamed)).contains(renamed.continuing(first));
    assertThat(new OwnedShops(shops()).ownedBy(owner.systemId()))
        .containsExactly(renamed.continuing(first));
  }

  @Test
  default void anotherAccountCanNeitherTakeNorRemoveAShop() {
    Shop shop = shops().put(Samples.shop(storedAccount(), Samples.domain())).orElseThrow();
    Account other = storedAccount();

    assertThat(shops().put(Samples.shop(other, shop.domain()))).isEmpty();
    assertThat(new OwnedShops(shops()).ownedBy(other.systemId())).isEmpty();
    assertThat(shops().remove(Samples.shop(other, shop.domain()))).isFalse();
    assertThat(shops().find(shop.domain())).contains(shop);
  }

  @Test
  default void aDomainThatChangesHandsGetsANewId() {
    Shop old = shops().put(Samples.shop(storedAccount(), Samples.domain())).orElseThrow();
    Shop fresh = Samples.shop(storedAccount(), old.domain());

    assertThat(shops().remove(old)).isTrue();
    assertThat(shops().remove(old)).isFalse();

    assertThat(shops().put(fresh)).contains(fresh);
    assertThat(new OwnedShops(shops()).ownedBy(old.owner())).isEmpty();
  }

  @Test
  default void anAccountsShopsAreAllListedInOrderOfDomain() {
    Account owner = storedAccount();
    String suffix = Samples.domain().value();
    List<ShopDomain> domains =
        IntStream.range(0, 120)
            .mapToObj(i -> new ShopDomain("a" + (i % 2 == 0 ? "-" : ".") + i + suffix))
            .toList();
    domains.forEach(domain -> shops().put(Samples.shop(owner, domain)));

    assertThat(new OwnedShops(shops()).ownedBy(owner.systemId()))
        .extracting(Shop::domain)
        .containsExactlyElementsOf(new TreeSet<>(domains));
  }

  @Test
  default void racersForOneDomainLeaveOneOwner() {
    ShopDomain domain = Samples.domain();
    List<Account> accounts = Stream.generate(this::storedAccount).limit(RACERS).toList();

    List<Shop> won =
        Race.of(RACERS, i -> shops().put(Samples.shop(accounts.get(i), domain))).stream()
            .flatMap(Optional::stream)
            .toList();

    assertThat(won).containsExactly(shops().find(domain).orElseThrow());
    assertThat(
            accounts.stream()
                .flatMap(each -> new OwnedShops(shops()).ownedBy(each.systemId()).stream()))
        .isEqualTo(won);
  }

  @Test
  default void aDomainIsNewOnlyOnceEvenAfterItIsFreed() {
    Account owner = storedAccount();
    ShopDomain raced = Samples.domain();
    ShopDomain put = Samples.domain();
    assertThat(shops().wasEverRegistered(raced)).isFalse();

    assertThat(Race.of(RACERS, i -> shops().putIfNew(Samples.shop(owner, raced))))
        .containsOnlyOnce(true);
    shops().put(Samples.shop(owner, put));

    for (ShopDomain domain : List.of(raced, put)) {
      assertThat(shops().remove(shops().find(domain).orElseThrow())).isTrue();
      assertThat(shops().wasEverRegistered(domain)).isTrue();
      assertThat(shops().putIfNew(Samples.shop(owner, domain))).isFalse();
    }
    assertThat(new OwnedShops(shops()).ownedBy(owner.systemId())).isEmpty();
  }
}
