package dev.storekey.bootstrap;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.application.testing.Race;
import dev.storekey.application.testing.Samples;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.CognitoLocal;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.upstream.Child;
import dev.storekey.upstream.StubServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class WorkspacesIT {
  private static final String TRIGGER = SERVICE + "/triggers/cognito";

  @Test
  void inABrowserTwoPeopleSignUpOneInvitesAndThenRemovesTheOtherWhoseTabAndTokenStop() {
    try (Node node = Node.dev().start();
        Tab ada = Tab.open(node.url());
        Tab bob = Tab.open(node.url())) {
      signUp(ada.press("Sign up"), "ada@mailinator.com").shows("Disposable");
      signUp(ada, "ada@example.test")
          .shows("Sandbox")
          .press("Team")
          .type("Their email", "BOB@example.test")
          .press("Create invite")
          .shows("Send this link");
      String link = ada.page().locator("#link").innerText();

      signUp(bob.go(link).shows("You have been invited").press("Sign up"), "bob@example.test")
          .shows("Join ada@example.test's workspace");
      bob.press("Accept")
          .shows("Sandbox")
          .go(node.url() + "/accounts")
          .press("bob@example.test's workspace")
          .shows("Sandbox");
      bob.go(node.url() + "/accounts")
          .press("ada@example.test's workspace")
          .shows("Sandbox")
          .press("Tokens")
          .type("Name", "Bob's script")
          .press("Create token")
          .shows("Copy it now");
      Client token = node.anyone().as(bob.page().locator("#secret").innerText());
      token.get(CHECK).is(200);

      ada.go(node.url() + "/team").press("Leave").press("Remove").shows("must keep an owner");
      ada.press("Remove bob@example.test")
          .shows("Bob's script", "127.0.0.1")
          .press("Remove")
          .shows("Members");

      token.get(CHECK).isRefused(403, "access_revoked");
      bob.press("Shops").shows("no longer a member");
    }
  }

  @Test
  void againstCognitoLocalItsTriggersProvisionAndItsGroupsFollowInvitesAndRemovals()
      throws IOException {
    String lambdaPort = String.valueOf(Child.freePort());
    Object template = new Yaml().load(Files.readString(Child.ROOT.resolve("deploy/cognito.yaml")));
    String source =
        Json.read(Json.write(template)).at("/Resources/Forwarder/Properties/Code/ZipFile").asText();
    Map<String, Object> config =
        Json.of(
            "LambdaClient",
            Json.of("endpoint", "http://127.0.0.1:" + lambdaPort),
            "TriggerFunctions",
            Json.of("PreSignUp", "f", "PostConfirmation", "f"));
    try (CognitoLocal cognito = new CognitoLocal(config);
        Node node =
            cognito
                .node()
                .set(Cluster.AWS_IDENTITY)
                .set("STOREKEY_DIRECTORY", "cognito-groups")
                .set("STOREKEY_SELF_SERVE", "true")
                .start();
        Child lambda =
            Child.node(
                Map.of("STOREKEY_URL", node.url(), "SERVICE_KEY", Node.SERVICE_KEY),
                "lambda.js",
                lambdaPort,
                source)) {
      lambda.awaitOutput("listening");
      assertThat(register(cognito, "eve@sub.yopmail.com").is(400).body()).contains("Disposable");
      for (String email : List.of("ada@example.test", "bob@example.test")) {
        register(cognito, email).is(200);
        cognito.call(
            "ConfirmSignUp",
            "ClientId",
            cognito.clientId,
            "Username",
            email,
            "ConfirmationCode",
            "123456");
      }
      Function<String, Client> signIn =
          name ->
              node.anyone().as(cognito.signIn(name + "@example.test").get("AccessToken").asText());
      Client ada = signIn.apply("ada");
      Client bob = signIn.apply("bob");
      String group = ada.get("/tenants/current").is(200).text("group");
      String invite = ada.post("/tenants/invite", Json.of("group", group)).is(200).text("token");

      bob.post("/tenants/invite/accept", Json.of("token", invite)).is(200);

      assertThat(bob.get("/tenants/mine").each("workspaces", "role"))
          .containsExactlyInAnyOrder("OWNER", "MEMBER");
      Client later = signIn.apply("bob");
      JsonNode claims = Json.claimsOf(later.credential());
      assertThat(Json.texts(claims.get("cognito:groups"))).contains(group);
      ada.delete("/tenants/" + group + "/members/" + claims.get("sub").asText()).is(204);
      later.get("/tenants/" + group + "/members").isRefused(404, "not_found");
      assertThat(Json.texts(Json.claimsOf(signIn.apply("bob").credential()).get("cognito:groups")))
          .doesNotContain(group);
    }
  }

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
      assertThat(node.process().output()).doesNotContain("account.provisioned");
      Race.of(
          4,
          i ->
              node.service()
                  .post(TRIGGER, event("PostConfirmation_ConfirmSignUp", "a@b.test"))
                  .is(200));
      assertThat(node.process().output()).containsOnlyOnce("account.provisioned");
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
  void withSelfServeOffAStrangerStillGetsInByAnInvitesLink() {
    Merchant acme = Shared.merchant();
    String link =
        acme.session("OWNER")
            .post("/tenants/invite", Json.of("group", acme.id))
            .is(200)
            .text("url");

    try (Tab tab = Tab.open(link)) {
      tab.signIn(Samples.unique("stranger"), Issuer.PASSWORD).press("Accept").shows(acme.shop);
    }
  }

  private static Tab signUp(Tab tab, String email) {
    return tab.shows("Local identity provider")
        .type("Email", email)
        .type("Password", "long enough")
        .press("Sign up");
  }

  private static Reply register(CognitoLocal cognito, String email) {
    return cognito.attempt(
        "SignUp",
        "ClientId",
        cognito.clientId,
        "Username",
        email,
        "Password",
        CognitoLocal.PASSWORD,
        "UserAttributes",
        List.of(Json.of("Name", "email", "Value", email)));
  }

  private static String event(String source, String email) {
    return "{\"future\": 1.10, \"triggerSource\":\""
        + source
        + "\",\"request\":{\"userAttributes\":{\"sub\":\"s\",\"email\":\""
        + email
        + "\"}}}";
  }
}
