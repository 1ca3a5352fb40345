package dev.storekey.bootstrap.session;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.CognitoLocal;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.host.Child;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Sign in, mint, check and revoke, with providers and a verifier that are other people's. */
class MainJobIT {

  @Test
  void withCognitoLocal() {
    try (CognitoLocal cognito = new CognitoLocal();
        Node node = cognito.node().start()) {
      cognito.addUser("ada@example.test");
      String access = cognito.signIn("ada@example.test").get("AccessToken").asText();
      String id = cognito.signIn("ada@example.test").get("IdToken").asText();

      Reply session = runTheMainJob(node, access, Json.of("cognito_token", access, "id_token", id));

      assertThat(session.text("email")).isEqualTo("ada@example.test");
      Merchant.logIn(node, id).isRefused(401, "invalid_credential");
      assertThat(
              node.anyone().as(id).get("/account/memberships").is(200).each("memberships", "role"))
          .containsExactly("MEMBER");
    }
  }

  @Test
  void withAPlainProviderFoundByDiscovery() {
    String port = String.valueOf(Child.freePort());
    try (Child provider =
        Child.node(
            Map.of(), "node_modules/.bin/oauth2-mock-server", "-a", "127.0.0.1", "-p", port)) {
      provider.awaitOutput("issuer is");
      Client oauth = new Client("http://127.0.0.1:" + port);
      String id =
          oauth
              .postForm("/token", "grant_type=authorization_code&code=any&client_id=console")
              .is(200)
              .text("id_token");

      try (Node node = Node.serving(Json.claimsOf(id).get("iss").asText(), "console").start()) {
        assertThat(runTheMainJob(node, id, Json.of("cognito_token", id)).text("email"))
            .isEqualTo("someone@acme.test");
      }
    }
  }

  @Test
  void theLineThatDevPrintsSignsInWhenPasted() {
    try (Node node = Node.dev().packaged().start()) {
      String welcome = node.process().awaitOutput("curl").output();
      String line =
          welcome.lines().filter(each -> each.startsWith("curl")).findFirst().orElseThrow();
      Child shell = new Child(node.folder, Map.of(), List.of("sh", "-c", line));

      assertThat(shell.exitCode()).isZero();
      assertThat(Json.texts(Json.read(shell.output()).get("shops")))
          .containsExactly("eu.acme.test", "shop.acme.test");
      assertThat(welcome)
          .contains(node.url(), "merch@acme.test", "owner@globex.test", "storekey-demo")
          .doesNotContain("WARN", "{\"@timestamp");
      Reply wrong =
          node.anyone()
              .postForm(
                  "/dev/idp/token", "grant_type=password&username=owner@acme.test&password=no");
      assertThat(wrong.is(400).text("error")).isEqualTo("invalid_grant");
      node.anyone()
          .postForm("/dev/idp/token", "grant_type=password&username=a&password=hunter2-100%sure")
          .isInvalid("body");
      assertThat(node.log()).doesNotContain("hunter2");
    }
  }

  private static Reply runTheMainJob(Node node, String identityToken, Map<String, Object> login) {
    Merchant acme = new Merchant(node, null);
    String sub = acme.setRole(Json.claimsOf(identityToken).get("sub").asText(), "MEMBER");

    Reply reply = node.anyone().post(SESSION, login).is(200);
    Client session = node.anyone().as(reply.text("session_jwt"));
    Client token = Merchant.mint(session, "shops", List.of(acme.shop));

    assertThat(
            token
                .get(CHECK + "?scope=settings:read&scope=settings:write&shop=" + acme.shop)
                .is(200)
                .text("account_id"))
        .isEqualTo(acme.id);
    token
        .get(CHECK + "?scope=settings:read&shop=" + acme.otherShop)
        .isRefused(403, "shop_not_in_grant");
    token.get(CHECK + "?shop=" + new Merchant(node, null).shop).isRefused(403, "shop_not_owned");
    assertThat(
            token
                .get(CHECK + "?scope=settings:deploy_live&shop=" + acme.shop)
                .isRefused(403, "insufficient_scope")
                .texts("missing_scopes"))
        .containsExactly("settings:deploy_live");
    session.delete(TOKENS + "/" + Merchant.idOf(token)).is(204);
    token.get(CHECK + "?shop=" + acme.shop).isRefused(401, "credential_revoked");

    Child jose =
        Child.node(
            Map.of(), "verify-jwt.js", node.url() + "/.well-known/jwks.json", session.credential());
    assertThat(jose.exitCode()).as(jose.output()).isZero();
    JsonNode claims = Json.read(jose.output());
    assertThat(claims.get("sub").asText()).isEqualTo("user:" + sub);
    assertThat(claims.fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(
            "iss",
            "token_use",
            "sub",
            "email",
            "account_id",
            "system_account_id",
            "cell_id",
            "scopes",
            "shops",
            "sid",
            "jti",
            "iat",
            "orig_iat",
            "exp");
    return reply;
  }
}
