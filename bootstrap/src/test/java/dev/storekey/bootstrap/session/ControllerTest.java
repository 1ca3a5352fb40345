package dev.storekey.bootstrap.session;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SHOPS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.standin.SecretsManagerStub;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A platform with a Controller: its memberships, and its keys at their cells. */
class ControllerTest {
  /**
   * Made by {@code openssl enc -des-ede3}, from the account sys-1, the cell eu-1 and the token t-1.
   */
  private static final String KEY =
      "39JQxPWRUL4kh4R9Vu4FUYmPecUm2RWYxNfb5yBZoi69PX9PfELDw9lXzZR7xNdaYv1GBVof4IGvrv8ULk7dkg==";

  private static final String MEMBERSHIPS = "/account/memberships";

  @Test
  void aSecondStorekeyCanBeTheControllerAndIsNeededOnlyToSignIn() {
    try (Issuer issuer = new Issuer();
        Node platform = Node.serving(issuer).start();
        Node node =
            Node.serving(issuer)
                .set("STOREKEY_DIRECTORY", "controller")
                .set("CONTROLLER_BASE_URL", platform.url())
                .start()) {
      Merchant acme = new Merchant(platform, issuer);
      String ada = issuer.accessToken(acme.join("OWNER"));
      String bob = acme.join("MEMBER");
      Client session = node.anyone().as(Merchant.logIn(node, ada).is(200).text("session_jwt"));
      Client token = Merchant.mint(session);
      Client bobs =
          node.anyone()
              .as(Merchant.logIn(node, issuer.accessToken(bob)).is(200).text("session_jwt"));

      assertThat(Json.claimsOf(session.credential()).get("cell_id").asText()).isEqualTo("eu1");
      assertThat(Stream.of("cell_id", "system_account_id").map(token.get(CHECK)::text))
          .containsExactly("eu1", acme.systemId);

      platform.service().delete(acme.member(bob)).is(204);
      Merchant.logIn(node, issuer.accessToken(bob)).isRefused(403, "not_a_member");
      bobs.get(CHECK).isRefused(403, "access_revoked");

      platform.close();
      issuer.close();
      Merchant.logIn(node, ada).isRefused(502, "upstream_unavailable");
      token.get(CHECK).is(200);
      Merchant.mint(
              session.as(session.post(SESSION + "/refresh", null).is(200).text("session_jwt")))
          .get(CHECK)
          .is(200);
    }
  }

  @Test
  void anInventedRoleGetsNoSessionAndAKeyIsWorthWhatItsCellSays() {
    try (StubServer platform = new StubServer();
        SecretsManagerStub secrets = new SecretsManagerStub();
        Node node = Node.serving(ISSUER).set(Cluster.using(secrets))) {
      node.set("STOREKEY_DIRECTORY", "controller").set("CONTROLLER_BASE_URL", platform.url());
      node.set("STOREKEY_LEGACY_KEY_SECRET_NAME", "3des")
          .set("STOREKEY_CELLS_EU_1_URL", platform.url() + "/eu");
      assertThat(node.refusalToStart())
          .contains("STOREKEY_LEGACY_KEY_SECRET_NAME names a secret that does not exist");
      secrets.define("3des", "0123456789abcdefghijklmn");
      Client key = node.start().anyone().as(KEY);

      cellReports(platform, "sys-1");
      key.get(CHECK).isRefused(401, "invalid_credential"); // Storekey has not heard of the account.

      controllerReports(platform, "EMPEROR");
      Merchant.logIn(node, ISSUER.accessToken("ada")).isRefused(403, "unknown_role");
      controllerReports(platform, "MERCH");
      Client session =
          key.as(Merchant.logIn(node, ISSUER.accessToken("ada")).is(200).text("session_jwt"));
      node.service().put(SERVICE + "/accounts/acme/shops/shop.acme.test", null).is(201);
      assertThat(key.get(SHOPS).is(200).body())
          .isEqualTo(session.get(SHOPS).body())
          .contains("shop.acme.test");

      cellReports(platform, new Merchant(node, ISSUER).systemId);
      key.get(CHECK).isRefused(401, "invalid_credential");
      platform.on("/eu/account/key/validate", 503, "");
      key.get(CHECK).isRefused(502, "upstream_unavailable");
      platform.on(MEMBERSHIPS, 200, "{}");
      Merchant.logIn(node, ISSUER.accessToken("ada")).isRefused(502, "upstream_unavailable");
      session.get(CHECK).is(200);
      assertThat(node.log()).doesNotContain(KEY, "0123456789abcdefghijklmn");
    }
  }

  private static void cellReports(StubServer platform, String systemId) {
    platform.on(
        "/eu/account/key/validate",
        200,
        Json.write(Json.of("valid", true, "scope", "admin", "system_account_id", systemId)));
  }

  private static void controllerReports(StubServer platform, String role) {
    Object membership =
        Json.of(
            "account_id",
            "acme",
            "system_account_id",
            "sys-1",
            "role",
            role,
            "status",
            "ACTIVE",
            "cell_id",
            "eu-1");
    platform.on(MEMBERSHIPS, 200, Json.write(Json.of("memberships", List.of(membership))));
  }
}
