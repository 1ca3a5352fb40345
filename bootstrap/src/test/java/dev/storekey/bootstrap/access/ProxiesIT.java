package dev.storekey.bootstrap.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.GuardingProxy;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.OAuthApp;
import dev.storekey.bootstrap.harness.ProxyContract;
import dev.storekey.bootstrap.harness.Reply;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Real proxies in front of the gateway, on their example configurations. */
class ProxiesIT {

  private final Merchant acme = Guarded.merchant();
  private final Client owner = acme.session("OWNER");
  private final Client token =
      Merchant.mint(owner, "scopes", List.of("orders:read"), "shops", List.of(acme.shop));

  @Nested
  class Nginx extends ProxyContract {
    Nginx() {
      super("nginx");
    }
  }

  @Nested
  class Caddy extends ProxyContract {
    Caddy() {
      super("caddy");
    }

    @Test
    void anMcpServerWithNoAuthCodeIsGuardedAndItsMetadataIsServed() throws IOException {
      String resource = "http://127.0.0.1:8000/agent";
      OAuthApp app = OAuthApp.registeredAt(Guarded.SERVER);
      try (GuardingProxy proxy = new GuardingProxy("caddy", Guarded.SERVER)) {
        Reply challenge = proxy.as(Guarded.SERVER.anyone()).post("/agent", "{}").is(401);
        String metadata =
            challenge
                .header("WWW-Authenticate")
                .replaceFirst(".*resource_metadata=\"([^\"]+).*", "$1");
        Reply tokens =
            app.connect(owner, "resource", new Client(metadata).get("").text("resource"));

        assertThat(proxy.as(app.holding(tokens)).post("/agent", "{}").is(200).body())
            .contains("token:" + tokens.text("token_id"));
        proxy
            .as(app.holding(app.connect(owner, "resource", Guarded.SERVER.url() + "/mcp")))
            .post("/agent", "{}")
            .is(401);
        assertThat(proxy.served).hasValue(1);
        assertThat(
                Node.raw(
                    proxy.port,
                    "GET /.well-known/oauth-protected-resource/agent HTTP/1.1\r\nHost: 127.0.0.1:8000\r\nConnection: close\r\n\r\n"))
            .contains("\"resource\":\"" + resource);
      }
    }

    @Test
    void theWarningOnALegacyKeyReachesItsUser() throws IOException {
      Guarded.SERVER.service().put(acme.path + "/legacy-mode", Json.of("mode", "warn")).is(200);
      String path = "/shops/" + acme.shop + "/orders/1";
      try (GuardingProxy proxy = new GuardingProxy("caddy", Guarded.SERVER)) {
        assertThat(proxy.as(acme.legacyKey("admin")).get(path).is(200).header("Deprecation"))
            .startsWith("@");
        assertThat(proxy.as(token).get(path).is(200).header("Deprecation")).isNull();
      }
    }
  }
}
