package dev.storekey.bootstrap.shop;

import static dev.storekey.bootstrap.harness.Routes.SHOPS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.standin.ShopifyMock;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Publishing settings to Shopify, across a kill. */
class PublishingIT {

  @Test
  void aSaveThatShopifyThrottledArrivesAfterAKillUnderATokenThatIsNeverInTheClear()
      throws IOException {
    Path defaults =
        Files.writeString(
            Child.newFolder().resolve("defaults.json"),
            "\uFEFF{\"perPage\": 24}\r\n",
            StandardCharsets.UTF_16LE);
    try (ShopifyMock shopify = new ShopifyMock();
        Node node =
            Node.serving(ISSUER)
                .packaged()
                .set("STOREKEY_DEFAULT_SETTINGS_FILE", defaults.toString())) {
      node.set(
              Map.of(
                  "STOREKEY_SHOPIFY_URL",
                  shopify.server.url(),
                  "STOREKEY_SHOPIFY_CLIENT_ID",
                  "app",
                  "STOREKEY_SHOPIFY_CLIENT_SECRET",
                  "app-secret"))
          .start();
      Merchant acme = new Merchant(node, ISSUER);
      Client owner = acme.session("OWNER");
      Object tokens =
          Json.of(
              "access_token",
              "access-0",
              "refresh_token",
              "refresh-0",
              "expires_at",
              "2020-01-01T00:00:00Z");
      node.service()
          .put(
              acme.path + "/shops/" + acme.shop,
              Json.of("shopify", tokens, "fields", List.of(Json.of("name", "n", "type", "t"))))
          .is(200);
      shopify.failures.addAll(Collections.nCopies(1000, ShopifyMock.THROTTLED));
      assertThat(owner.get(acme.settings()).body())
          .startsWith("{\"settings\":{\"perPage\": 24},\"version\":0");

      assertThat(
              owner
                  .post(acme.settings(), "{\"settings\":" + Merchant.ODD_SETTINGS + "}")
                  .is(200)
                  .text("publishStatus"))
          .isEqualTo("pending");
      Child.await("an attempt", () -> shopify.failures.size() < 1000);
      node.close();
      String seen =
          node.log()
              + Files.readString(node.folder.resolve(".storekey/storekey.db-wal"), ISO_8859_1);
      shopify.failures.clear();
      node.start();

      Child.await(
          "the publication",
          () -> owner.get(acme.settings()).text("publishStatus").equals("published"));
      assertThat(shopify.values).containsExactly(Merchant.ODD_SETTINGS);
      assertThat(
              Stream.of("12345678901234567890", "access-0", "access-1", "refresh-0", "refresh-1")
                  .map(seen::contains))
          .containsExactly(true, false, false, false, false);
      assertThat(owner.get(SHOPS + "/" + acme.shop + "/fields").each("fields", "type"))
          .containsExactly("t");

      // With no token given, the server's own app gets one.
      String shop = acme.path + "/shops/" + acme.otherShop;
      String settings = SHOPS + "/" + acme.otherShop + "/settings";
      node.service()
          .put(shop, Json.of("shopify", Json.of("access_token", "a", "client_id", "app")))
          .isInvalid("shopify.access_token");
      node.service().put(shop, Json.of("shopify", Json.of())).is(200);
      owner.post(settings, Json.of("settings", Json.of("a", 1))).is(200);
      Child.await(
          "its publication", () -> owner.get(settings).text("publishStatus").equals("published"));
      assertThat(shopify.server.requests)
          .anyMatch(call -> call.body().contains("client_credentials"));
    }
  }
}
