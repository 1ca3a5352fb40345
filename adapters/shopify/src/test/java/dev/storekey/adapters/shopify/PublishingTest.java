package dev.storekey.adapters.shopify;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.LinkShopify;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.application.publishing.PublishSettings;
import dev.storekey.application.publishing.PublishSettings.Outcome;
import dev.storekey.application.publishing.RefreshShopToken;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.settings.PublishStatus;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeClock;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.standin.ShopifyMock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PublishingTest {
  @AutoClose private final ShopifyMock shopify = new ShopifyMock();
  private final FakeClock clock = new FakeClock();
  private final World world =
      new World(
          new MemoryStore(),
          clock,
          new AdminApi(
              new ShopifyApp(shopify.server.url(), "storekey", "app", new Secret("app-secret")),
              clock));
  private final Actor owner = world.signedIn(Role.OWNER);
  private final PublishSettings publish = world.the(PublishSettings.class);
  private final ShopId shop = world.store.shops().find(world.shop).orElseThrow().id();

  @BeforeEach
  void linkTheShop() {
    link(
        new Shopify.Credentials(
            new Secret("access-0"), new Secret("refresh-0"), clock.instant().plusSeconds(3600)));
  }

  @Test
  void liveSettingsArriveAsTheyWereWrittenAndStagedOnesNever() {
    world.save(owner, new Target("dawn"), "{\"staged\":1}", null);
    assertThat(status()).isEqualTo(PublishStatus.NONE);
    world.save(owner, Target.LIVE, "{\"z\":1.10,\"a\":\"🛍\"}", null);
    assertThat(status()).isEqualTo(PublishStatus.PENDING);

    publish.attempt(shop, 1);
    publish.attempt(shop, 1);

    assertThat(shopify.values).containsExactly("{\"z\":1.10,\"a\":\"🛍\"}");
    assertThat(status()).isEqualTo(PublishStatus.PUBLISHED);
  }

  @Test
  void aSlowNodesOldVersionNeverLandsOnANewerOne() {
    saveLive(1);
    shopify.beforeWrite =
        () -> {
          shopify.beforeWrite = () -> {};
          saveLive(2);
          publish.attempt(shop, 1);
        };

    assertThat(publish.attempt(shop, 1)).isEqualTo(Outcome.TRY_AGAIN);
    assertThat(publish.attempt(shop, 2)).isEqualTo(Outcome.SETTLED);

    assertThat(shopify.values).containsExactly("{\"n\":2}");
  }

  @Test
  void theLastOfManySavesArrivesThroughThrottlingAndAfterARestartInOrder() {
    shopify.failures.addAll(Collections.nCopies(4, ShopifyMock.THROTTLED));
    shopify.failures.addAll(Collections.nCopies(4, new StubServer.Answer(429, "")));
    saveLive(0);

    try (Publisher restarted = new Publisher(publish, Duration.ofMillis(1));
        Publisher otherNode = new Publisher(publish, Duration.ofMillis(1))) {
      restarted.queueAllLinkedShops();
      Child.await("the first", () -> status() == PublishStatus.PUBLISHED);
      for (int n = 1; n <= 9; n++) {
        saveLive(n);
        (n % 2 == 0 ? restarted : otherNode).add(shop);
      }
      Child.await("the last", () -> status() == PublishStatus.PUBLISHED);
    }

    assertThat(shopify.values).isSorted().startsWith("{\"n\":0}").endsWith("{\"n\":9}");
  }

  @Test
  void anExpiredTokenIsRefreshedByOneOfManyNodesAndItsSuccessorIsKept() {
    for (int round = 1; round <= 2; round++) {
      clock.advance(Duration.ofHours(1));
      shopify.accessTokenLapsed = true;
      saveLive(round);

      Race.of(
          6,
          i ->
              new PublishSettings(
                      world.store.shopifyLinks(),
                      new KnownAccounts(world.store.accounts()),
                      world.store.histories(),
                      world.the(Shopify.class),
                      new RefreshShopToken(
                          world.store.shopifyLinks(), world.the(Shopify.class), world.vault, clock),
                      clock)
                  .attempt(shop, 1));

      assertThat(status()).isEqualTo(PublishStatus.PUBLISHED);
    }
    assertThat(shopify.server.requests)
        .filteredOn(call -> call.uri().getPath().contains("oauth"))
        .hasSize(2);
  }

  @Test
  void aTokenThatLapsesEarlyIsRefreshedAndSoIsAQuietShops() {
    shopify.accessTokenLapsed = true;
    saveLive(1);
    publish.attempt(shop, 1);
    assertThat(status()).isEqualTo(PublishStatus.PUBLISHED);

    clock.advance(Duration.ofDays(29));
    publish.attempt(shop, 1);
    assertThat(shopify.generation).isOne();
    clock.advance(Duration.ofDays(2));
    publish.attempt(shop, 1);
    assertThat(shopify.generation).isEqualTo(2);
  }

  @Test
  void aFailureSaysWhyLosesNoSaveAndIsMadeUpForLater() {
    link(new Shopify.Credentials(new Secret("uninstalled"), null, null));
    saveLive(1);

    assertThat(publish.attempt(shop, 1)).isEqualTo(Outcome.FAILED);
    assertThat(publish.failureOf(shop))
        .isEqualTo(world.shop.value() + ": Shopify answered 401: Invalid API key or access token");
    assertThat(view())
        .returns(PublishStatus.FAILED, SettingsView::publishStatus)
        .returns(
            "Shopify answered 401: Invalid API key or access token", SettingsView::publishFailure);

    link(new Shopify.Credentials(new Secret("access-0"), null, null));
    shopify.failures.addAll(
        List.of(new StubServer.Answer(503, ""), new StubServer.Answer(200, "<html>")));
    assertThat(List.of(publish.attempt(shop, 4), publish.attempt(shop, 5)))
        .containsExactly(Outcome.TRY_AGAIN, Outcome.FAILED);
    assertThat(status()).isEqualTo(PublishStatus.FAILED);

    publish.attempt(shop, 1);
    assertThat(status()).isEqualTo(PublishStatus.PUBLISHED);
  }

  @Test
  void secretsGoOnlyToShopifysOwnHosts() {
    Shopify real = new AdminApi(new ShopifyApp(null, "storekey", null, null), clock);
    Shopify.Credentials custom = new Shopify.Credentials(new Secret("t"), null, null);
    ShopDomain admin = new ShopDomain("acme.myshopify.com");

    real.requireUsable(admin, custom);
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> real.requireUsable(new ShopDomain("notmyshopify.com"), custom));
    assertRefused(
        Reason.INVALID_REQUEST,
        () ->
            real.requireUsable(
                admin, new Shopify.Credentials(new Secret("t\r\nX: y"), null, null)));
    assertRefused(
        Reason.INVALID_REQUEST,
        () ->
            real.requireUsable(
                admin, new Shopify.Credentials(new Secret("t"), new Secret("r"), Samples.NOW)));
  }

  private void link(Shopify.Credentials grant) {
    ManageShops.Order order =
        new ManageShops.Order(
            null, ManageShops.Order.NOTHING.profile(), new LinkShopify.Order(null, grant));
    world.the(ManageShops.class).put(world.operator, world.account.id(), world.shop, order);
  }

  private void saveLive(int n) {
    world.save(owner, Target.LIVE, "{\"n\":" + n + "}", null);
  }

  private SettingsView view() {
    return world.the(ReadSettings.class).current(owner, world.shop, Target.LIVE);
  }

  private PublishStatus status() {
    return view().publishStatus();
  }
}
