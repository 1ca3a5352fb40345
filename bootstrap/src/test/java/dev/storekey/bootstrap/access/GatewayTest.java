package dev.storekey.bootstrap.access;

import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import java.util.List;
import org.junit.jupiter.api.Test;

class GatewayTest {
  private static final String GATEWAY = "/api/v1/gateway";

  private final Merchant acme = Guarded.merchant();
  private final Client owner = acme.session("OWNER");
  private final Client token =
      Merchant.mint(owner, "scopes", List.of("orders:read"), "shops", List.of(acme.shop));
  private final String orders = "/shops/" + acme.shop + "/orders/1";

  @Test
  void aRefusedKeyInACookieIsCountedOnceThoughTheNextCookieHasToBeVerified() {
    Client anyone = Guarded.SERVER.anyone();
    String sealedKey =
        anyone
            .with("Origin", anyone.url())
            .postForm("/login/key", Guarded.form("key", acme.legacyKey("read").credential()))
            .cookie();
    Guarded.SERVER.service().put(acme.path + "/legacy-mode", Json.of("mode", "deny")).is(200);
    String jwt = owner.credential();
    String forged = jwt.substring(0, jwt.lastIndexOf('.') + 1) + "A".repeat(86);

    asking(anyone.with("Cookie", sealedKey + "; __sft_session=" + forged), "GET", orders)
        .get(GATEWAY)
        .isRefused(401, "legacy_keys_denied");

    assertThat(owner.get(STOREFRONT + "/legacy").each("keys", "denied")).containsExactly("1");
  }

  @Test
  void theForwardedSourceTakesTheRequestFromItsTwoHeadersAlone() {
    Client browser = Guarded.SERVER.anyone().with("Cookie", "__sft_session=" + owner.credential());

    asking(token, "HEAD", orders)
        .with("Accept", "image/png")
        .with("Content-Type", "nonsense")
        .get(GATEWAY + "?a=")
        .is(200);
    asking(token, "DELETE", orders).get(GATEWAY + "/status").isRefused(403, "no_matching_rule");
    asking(token, "DELETE", orders)
        .with("Origin", "https://a.test")
        .send("OPTIONS", GATEWAY, null)
        .isRefused(403, "no_matching_rule");
    token.get(GATEWAY + orders).isRefused(403, "ambiguous_request");
    asking(token, "GET", orders)
        .with("X-HTTP-Method-Override", "DELETE")
        .get(GATEWAY)
        .isRefused(403, "ambiguous_request");
    asking(browser, "POST", orders + "/refund")
        .with("Sec-Fetch-Site", "same-site")
        .get(GATEWAY)
        .isRefused(403, "cross_site_request");
    asking(browser, "GET", orders).with("Sec-Fetch-Site", "cross-site").get(GATEWAY).is(200);
    asking(browser.as("junk"), "GET", orders).get(GATEWAY).isRefused(401, "invalid_credential");
    assertThat(
            owner.get(TOKENS + "/" + Merchant.idOf(token) + "/usage").is(200).texts("shops_used"))
        .containsExactly(acme.shop);
  }

  @Test
  void theEnvoySourceTakesItFromItsOwnMethodAndPathAlone() {
    try (Node node = Guarded.node().set("STOREKEY_GATEWAY_SOURCE", "envoy").start()) {
      Merchant shop = new Merchant(node, ISSUER);
      Client session = shop.session("OWNER");
      String path = GATEWAY + "/shops/" + shop.shop + "/orders/a+b&c";

      assertThat(session.post(path + "/refund?x=", "any body").is(200).header("X-Storekey-Account"))
          .isEqualTo(shop.id);
      session.send("HEAD", path, null).is(200);
      node.anyone().send("PROPFIND", GATEWAY + "/status", null).is(200);
      asking(session, "GET", "/status").delete(path).isRefused(403, "no_matching_rule");
      asking(session, "GET", "/status").get(GATEWAY).isRefused(403, "ambiguous_request");
      session.get(path + ";x").isRefused(403, "ambiguous_request");
      for (String odd : List.of("/status/../a", "/%zz", "/a|b", "/a\"b", "/\u00e9", "/status#")) {
        assertThat(
                node.raw(
                    "GET " + GATEWAY + odd + " HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n"))
            .as(odd)
            .startsWith("HTTP/1.1 403");
      }
    }
  }

  private static Client asking(Client caller, String method, String target) {
    return caller.with("X-Forwarded-Method", method).with("X-Forwarded-Uri", target);
  }
}
