package dev.storekey.bootstrap.workspace;

import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.Race;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.StubServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkspacesTest {
  private static final String TRIGGER = SERVICE + "/triggers/cognito";

  @Test
  void triggersEchoTheirEventAndHeedCapsAndAListThatChangesWhileRunning() throws IOException {
    Path blocked = Child.newFolder().resolve("blocked.txt");
    try (StubServer ssm = new StubServer();
        Node node =
            Node.serving(ISSUER).set(Cluster.AWS_IDENTITY).set("AWS_ENDPOINT_URL_SSM", ssm.url())) {
      ssm.on("/", 200, "{\"Parameter\":{\"Value\":\"by-parameter.test\"}}");
      node.set(
              Map.of(
                  "STOREKEY_SELF_SERVE",
                  "on",
                  "STOREKEY_SIGNUP_DAILY_CAP",
                  "1",
                  "STOREKEY_BLOCKED_DOMAINS_FILE",
                  blocked.toString(),
                  "STOREKEY_BLOCKED_DOMAINS_PARAMETER",
                  "p"))
          .start();
      Function<String, Reply> preSignUp =
          email -> node.service().post(TRIGGER, event("PreSignUp_SignUp", email));

      preSignUp.apply("a@mailinator.com").isRefused(403, "sign_up_refused");
      assertThat(preSignUp.apply("a@new.test").is(200).body())
          .isEqualTo(event("PreSignUp_SignUp", "a@new.test"));
      assertThat(preSignUp.apply("b@new.test").is(403).text("detail")).contains("full for today");
      Files.writeString(blocked, "# more\r\n@NEW.test\r\n");
      Child.await("the list", () -> preSignUp.apply("a@new.test").status() == 403);
      assertThat(preSignUp.apply("a@by-parameter.test").text("detail")).contains("Disposable");

      node.service()
          .post(TRIGGER, event("PostConfirmation_ConfirmForgotPassword", "a@b.test"))
          .is(200);
      assertThat(node.log()).doesNotContain("account.provisioned");
      Race.of(
          4,
          i ->
              node.service()
                  .post(TRIGGER, event("PostConfirmation_ConfirmSignUp", "a@b.test"))
                  .is(200));
      assertThat(node.log()).containsOnlyOnce("account.provisioned");
    }
  }

  @Test
  void theWorkspaceCookieOnlySelectsAndASessionReachesOnlyItsOwn() {
    Merchant acme = Shared.merchant();
    Merchant globex = Shared.merchant();
    String ada = globex.setRole(acme.join("OWNER"), "OWNER");
    Client identity =
        NODE.anyone().as(ISSUER.accessToken(ada, "cognito:groups", List.of(Shared.merchant().id)));
    String cookie = identity.post("/tenants/select", Json.of("group", globex.id)).is(200).cookie();

    assertThat(identity.get("/tenants/mine").each("workspaces", "group"))
        .containsExactlyInAnyOrder(acme.id, globex.id);
    assertThat(identity.with("Cookie", cookie).get("/tenants/current").text("group"))
        .isEqualTo(globex.id);
    assertThat(
            identity
                .with("Cookie", cookie)
                .post(SESSION, Json.of("cognito_token", identity.credential()))
                .is(200)
                .text("account_id"))
        .isEqualTo(globex.id);
    for (Client caller :
        List.of(
            identity.with("Cookie", "storekey_workspace=" + globex.id),
            acme.sessionOf(ada).with("Cookie", cookie),
            identity.as(ISSUER.accessToken(acme.join("MERCH"))).with("Cookie", cookie))) {
      assertThat(caller.get("/tenants/current").is(200).text("group")).isEqualTo(acme.id);
    }
    acme.sessionOf(ada)
        .post("/tenants/invite", Json.of("group", globex.id))
        .isRefused(404, "not_found");
  }

  @Test
  void withGroupsAsTheDirectoryOnlyAPersonsOwnGroupsThatNameAnAccountCount() {
    try (Node node =
            Node.serving(ISSUER)
                .onSqlite()
                .set(Cluster.AWS_IDENTITY)
                .set("STOREKEY_DIRECTORY", "cognito-groups");
        Node before =
            Node.serving(ISSUER)
                .onSqlite()
                .set("STOREKEY_DATA_DIR", node.folder.resolve("data").toString())) {
      // Provisioned under the built-in directory, since the stand-in has no groups to change.
      Merchant acme = new Merchant(before.start(), ISSUER);
      Merchant globex = new Merchant(before, ISSUER);
      String ada = acme.join("OWNER");
      String gus = globex.join("OWNER");
      before.close();
      node.set("STOREKEY_DATA_DIR", node.folder.resolve("data").toString()).start();
      List<String> noAccounts =
          List.of(
              "unprovisioned",
              "eu-west-1_pool_Google",
              globex.id.toUpperCase(Locale.ROOT),
              globex.systemId);
      Client inAcme =
          node.anyone()
              .as(
                  ISSUER.accessToken(
                      ada,
                      "cognito:groups",
                      Stream.concat(noAccounts.stream(), Stream.of(acme.id)).toList()));
      Client inGlobex =
          node.anyone().as(ISSUER.accessToken(gus, "cognito:groups", List.of(globex.id)));
      Client inNone =
          node.anyone().as(ISSUER.accessToken("federated", "cognito:groups", noAccounts));

      assertThat(inAcme.get("/tenants/mine").each("workspaces", "group")).containsExactly(acme.id);
      assertThat(inNone.get("/tenants/mine").is(200).each("workspaces", "group")).isEmpty();
      for (String group : List.of(globex.id, "unprovisioned", "eu-west-1_pool_Google")) {
        for (Client caller : List.of(inAcme, inNone)) {
          caller.post("/tenants/select", Json.of("group", group)).isRefused(404, "not_found");
          caller.post("/tenants/reset", Json.of("group", group)).isRefused(404, "not_found");
          caller
              .post(SESSION, Json.of("cognito_token", caller.credential(), "account_id", group))
              .isRefused(403, "not_a_member");
        }
      }
      assertThat(inGlobex.get("/tenants/" + globex.id + "/members").each("members", "sub"))
          .containsExactly(gus);
      assertThat(inAcme.get("/tenants/" + acme.id + "/members").each("members", "role"))
          .containsExactly("OWNER");
      assertThat(node.log()).doesNotContain("account.provisioned", "member.");
    }
  }

  @Test
  void anAddressThatTheProviderDoesNotMarkVerifiedTakesNoInviteBoundToIt() {
    Merchant acme = Shared.merchant();
    String invite =
        acme.session("OWNER")
            .post("/tenants/invite", Json.of("group", acme.id, "email", "bob@example.test"))
            .text("token");
    Function<Boolean, Reply> accept =
        verified ->
            NODE.anyone()
                .as(
                    ISSUER.accessToken(
                        acme.id + "-bob",
                        "token_use",
                        "id",
                        "aud",
                        Issuer.CLIENT_ID,
                        "email",
                        "bob@example.test",
                        "email_verified",
                        verified))
                .post("/tenants/invite/accept", Json.of("token", invite));

    accept.apply(null).isRefused(403, "not_a_member");
    accept.apply(true).is(200);
  }

  private static String event(String source, String email) {
    return "{\"future\": 1.10, \"triggerSource\":\""
        + source
        + "\",\"request\":{\"userAttributes\":{\"sub\":\"s\",\"email\":\""
        + email
        + "\"}}}";
  }
}
