package dev.storekey.bootstrap.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.GuardingProxy;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.ProxyContract;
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
