package dev.storekey.adapters.shopify;

import static dev.storekey.testing.Refusals.assertRefused;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.LinkShopify;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.application.publishing.PublishSettings;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeClock;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.standin.ShopifyMock;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopifyHabitsTest {
  @AutoClose private final ShopifyMock shopify = new ShopifyMock();
  private final FakeClock clock = new FakeClock();
  private final World world =
      new World(
          new MemoryStore(),
          clock,
          new AdminApi(
              new ShopifyApp(shopify.server.url(), "storekey", "app", new Secret("app-secret")),
              clock));

  @ParameterizedTest
  @CsvSource({",", "merchants-app, merchants-app-secret"})
  void anAppsCredentialsGetATokenEachDayAndWhenShopifyDropsOne(String id, String secret) {
    link(
        world
            .the(LinkShopify.class)
            .byClientCredentials(null, id, secret == null ? null : new Secret(secret)));

    assertThat(publish()).isNull();
    clock.advance(Duration.ofHours(23));
    assertThat(publish()).isNull();
    assertThat(shopify.generation).isOne();
    clock.advance(Duration.ofHours(1));
    assertThat(publish()).isNull();
    shopify.accessTokenLapsed = true;
    assertThat(publish()).isNull();

    assertThat(shopify.generation).isEqualTo(3);
    assertThat(shopify.values).hasSize(4);
    assertThat(shopify.server.requests.get(0).body())
        .contains("\"client_id\":\"" + requireNonNullElse(id, "app") + "\"");
  }

  @Test
  void wrongCredentialsFailWithShopifysWordsAndWithoutTheSecret() {
    link(world.the(LinkShopify.class).byClientCredentials(null, "app", new Secret("hunter2")));

    assertThat(publish())
        .isEqualTo("Shopify answered 400: The secret [redacted] is wrong (invalid_client)");
  }

  @Test
  void credentialsMustBeWholeOrTheServersOwn() {
    Shopify withNoApp = new AdminApi(new ShopifyApp(null, "storekey", null, null), clock);

    assertThat(
            Stream.<Runnable>of(
                    () -> withNoApp.byClientCredentials(null, null),
                    () -> withNoApp.byClientCredentials("id", null),
                    () -> withNoApp.byClientCredentials(null, new Secret("s")),
                    () -> withNoApp.byClientCredentials("id", new Secret("two words")),
                    () ->
                        withNoApp.requireUsable(
                            new ShopDomain("merchant.test"),
                            withNoApp.byClientCredentials("id", new Secret("s"))))
                .map(
                    attempt ->
                        assertRefused(Reason.INVALID_REQUEST, attempt).extensions().get("field")))
        .containsExactly(
            "shopify.access_token",
            "shopify.client_secret",
            "shopify.client_id",
            "shopify.client_secret",
            "shopify.domain");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      403 | {"errors":"[API] Non-expiring access tokens are no longer accepted"} | : [API] Non-expiring access tokens are no longer accepted
      402 | {"errors":[{"message":"Unavailable Shop"}]}                          | : Unavailable Shop
      400 | {"errors":{"query":"is missing"}}                                    | : {"query":"is missing"}
      400 | <html><title>400 - Oauth error shop_not_permitted</title></html>     | : 400 - Oauth error shop_not_permitted
      401 | {"errors":"access-0 is invalid"}                                     | : [redacted] is invalid
      423 | ''                                                                   | .
      """)
  void shopifysOwnErrorTextIsShown(int status, String body, String shown) {
    link(new LinkShopify.Order(null, new Shopify.Credentials(new Secret("access-0"), null, null)));
    shopify.failures.add(new StubServer.Answer(status, body));

    assertThat(publish()).isEqualTo("Shopify answered " + status + shown);
  }

  private void link(LinkShopify.Order order) {
    world
        .the(ManageShops.class)
        .put(
            world.operator,
            world.account.id(),
            world.shop,
            new ManageShops.Order(null, new ShopProfile.Change(null, null), order));
  }

  /** Saves and publishes a new version, and returns why that failed. */
  private String publish() {
    world.save(
        world.signedIn(Role.OWNER), Target.LIVE, "{\"n\":" + shopify.values.size() + "}", null);
    ShopId shop = world.store.shops().find(world.shop).orElseThrow().id();
    world.the(PublishSettings.class).attempt(shop, 1);
    return world.store.shopifyLinks().find(shop).orElseThrow().progress().failure();
  }
}
