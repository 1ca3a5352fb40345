package dev.storekey.bootstrap.harness;

import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every proxy must do on its example configuration. */
public abstract class ProxyContract {
  private final String name;
  private final Merchant acme = Guarded.merchant();
  private final Client owner = acme.session("OWNER");
  private final Client token =
      Merchant.mint(owner, "scopes", List.of("orders:read"), "shops", List.of(acme.shop));
  protected final String orders = "/shops/" + acme.shop + "/orders/1";

  protected ProxyContract(String name) {
    this.name = name;
  }

  /** Paths that reach Storekey as they are, and that it must refuse. */
  protected List<String> ambiguousPaths() {
    return List.of(
        "/status/.." + orders,
        "/status/%2e%2e" + orders,
        orders + "/..%2f..%2f..",
        orders + ";a",
        "/" + orders);
  }

  /** The origin whose pages may post to the API with the console's cookie. */
  protected String ownOrigin(Client atTheProxy) {
    return atTheProxy.url();
  }

  @Test
  void aRealProxyPassesAndRefusesByThePolicyAndTheApiSeesOnlyOurHeaders() throws IOException {
    Client key = acme.legacyKey("read");
    Guarded.SERVER.service().put(acme.path + "/legacy-mode", Json.of("mode", "deny")).is(200);
    try (GuardingProxy proxy = new GuardingProxy(name, Guarded.SERVER)) {
      Client anyone = proxy.as(Guarded.SERVER.anyone());
      assertThat(anyone.get(orders).is(401).header("WWW-Authenticate")).startsWith("Bearer");
      proxy.as(token).get(orders.replace(acme.shop, acme.otherShop)).is(403);
      proxy.as(token).post(orders + "/refund", "{}").is(403);
      proxy.as(acme.session("MEMBER")).post(orders + "/refund", "{}").is(403);
      proxy.as(owner).get("/secret").is(403);
      proxy.as(owner).get("/api/v1/indexes/a").is(401);
      proxy.as(token).get("/api/v1/indexes/a").is(401);
      proxy.as(key).get(orders).is(401);
      anyone
          .with("X-Forwarded-Uri", "/status")
          .with("X-Forwarded-Method", "GET")
          .get(orders)
          .is(401);
      anyone
          .with("Origin", "https://a.test")
          .with("Access-Control-Request-Method", "GET")
          .send("OPTIONS", orders, null)
          .is(403);
      for (String path : ambiguousPaths()) {
        assertThat(
                Node.raw(
                    proxy.port,
                    "GET "
                        + path
                        + " HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer "
                        + token.credential()
                        + "\r\nConnection: close\r\n\r\n"))
            .as(path)
            .startsWith("HTTP/1.1 403");
      }
      anyone
          .with("Cookie", "__sft_session=" + owner.credential())
          .with("Origin", "http://other.test")
          .get(orders)
          .is(403);
      assertThat(proxy.served).hasValue(0);
      for (String header :
          List.of(
              "X_HTTP_Method_Override",
              "X_Original_URL",
              "X.Storekey.Actor",
              "X_Storekey_Account",
              "X-Storekey_Scopes")) {
        Reply reply = anyone.with(header, "x").get("/status");
        assertThat(reply.status() == 403 || reply.json().equals(seen("-", "-", "-", "-", "-")))
            .as(header)
            .isTrue();
      }
      anyone.post("/status?ids=" + "1".repeat(5000), "x".repeat(2_000_000)).is(200);

      assertThat(forging(proxy.as(token)).get(orders + "?shop=other&x=").is(200).json())
          .isEqualTo(
              seen(
                  "token:" + Merchant.idOf(token),
                  acme.id,
                  "orders:read",
                  acme.shop,
                  "tenant_" + acme.id.replace('-', '_')));
      assertThat(forging(anyone).get("/status").is(200).json())
          .isEqualTo(seen("-", "-", "-", "-", "-"));
      assertThat(proxy.as(key).post("/api/v1/indexes/a", "not JSON").is(200).body())
          .contains("api_key:" + acme.systemId);
      assertThat(
              anyone
                  .with("Cookie", "__sft_session=" + owner.credential())
                  .with("Origin", ownOrigin(anyone))
                  .post(orders + "/refund", "{}")
                  .is(200)
                  .body())
          .contains("orders:refund");
      assertThat(
              Node.raw(
                  proxy.port,
                  "GET /status HTTP/1.1\r\nHost: a\r\nConnection: close, X-Storekey-Shops\r\n\r\n"))
          .containsPattern("^HTTP/1.1 403|\"x-storekey-shops\":\\[\"-\"]");

      owner.delete(TOKENS + "/" + Merchant.idOf(token)).is(204);
      proxy.as(token).get(orders).is(401);
    }
  }

  @Test
  void aCookieThatIsDueIsRenewedThroughARealProxyAndABearerIsNot() throws IOException {
    try (Node node = Guarded.node().set("STOREKEY_SESSION_TTL", "29m").start()) {
      Merchant shop = new Merchant(node, ISSUER);
      Client session = shop.session("OWNER");
      String path = "/shops/" + shop.shop + "/orders/1";

      try (GuardingProxy proxy = new GuardingProxy(name, node)) {
        Client browser =
            proxy.as(node.anyone().with("Cookie", "__sft_session=" + session.credential()));
        Child.await(
            "a renewal to gain a second",
            () -> browser.get(path).is(200).header("Set-Cookie") != null);

        String renewed = browser.get(path).cookie();
        assertThat(Json.claimsOf(renewed).get("exp").longValue())
            .isGreaterThan(Json.claimsOf(session.credential()).get("exp").longValue());
        browser.with("Cookie", renewed).get(path).is(200);
        assertThat(proxy.as(session).get(path).is(200).header("Set-Cookie")).as(name).isNull();
      }
    }
  }

  @Test
  void aMethodNamedInTheQueryIsRefused() throws IOException {
    try (GuardingProxy proxy = new GuardingProxy(name, Guarded.SERVER)) {
      proxy.as(owner).post(orders + "/refund?_method=DELETE", "{}").is(403);
      proxy.as(owner).post(orders + "/refund?payment_method=card", "{}").is(200);
    }
  }

  private static Client forging(Client caller) {
    return caller
        .with("X-Storekey-Actor", "user:root")
        .with("x-storekey-shops", "*")
        .with("X-Original-URL", "/secret");
  }

  private static JsonNode seen(
      String actor, String account, String scopes, String shops, String schema) {
    return Json.read(
        Json.write(
            Json.of(
                "x-storekey-actor",
                List.of(actor),
                "x-storekey-account",
                List.of(account),
                "x-storekey-scopes",
                List.of(scopes),
                "x-storekey-shops",
                List.of(shops),
                "x-storekey-tenant-schema",
                List.of(schema))));
  }
}
