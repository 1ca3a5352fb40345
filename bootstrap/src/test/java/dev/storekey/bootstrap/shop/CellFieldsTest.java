package dev.storekey.bootstrap.shop;

import static dev.storekey.bootstrap.harness.Routes.SHOPS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.standin.SecretsManagerStub;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A shop's fields, which come from its account's cell. */
class CellFieldsTest {

  @Test
  void fieldsComeFromTheAccountsOwnCellWithThatCellsKeyUnderAllThreeCredentials() {
    try (StubServer cells = new StubServer();
        SecretsManagerStub secrets = new SecretsManagerStub();
        Node node = Node.serving(ISSUER).set(Cluster.using(secrets))) {
      for (String cell : List.of("DEFAULT", "EU1")) {
        secrets.define(cell, "key-of-" + cell);
        node.set("STOREKEY_CELLS_" + cell + "_URL", cells.url() + "/" + cell)
            .set("STOREKEY_CELLS_" + cell + "_DATA_PLANE_KEY_NAME", cell);
      }
      Merchant acme = new Merchant(node.start(), ISSUER);
      Client session = acme.session("MERCH");
      String index = "/EU1/indexes/" + acme.shop + "/fields";
      cells.on(index, 200, "{\"fields\":[{\"name\":\"title\",\"type\":\"text\"}]}");

      for (Client caller : List.of(session, Merchant.mint(session), acme.legacyKey("read"))) {
        assertThat(caller.get(SHOPS + "/" + acme.shop + "/fields").is(200).each("fields", "name"))
            .containsExactly("title");
      }

      assertThat(cells.requests)
          .hasSize(3)
          .extracting(call -> call.uri() + " " + call.headers().getFirst("Authorization"))
          .containsOnly(index + " Bearer key-of-EU1");
      session.get(SHOPS + "/" + acme.otherShop + "/fields").isRefused(502, "upstream_unavailable");
    }
  }
}
