package dev.storekey.bootstrap;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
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
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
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
      bob.go(link).shows("You are a member of ada@example.test's workspace");
      assertThat(bob.page().locator("body").innerText()).doesNotContain("Accept");
      Tab stale =
          bob.another(node.url() + "/team").shows("The team of bob@example.test's workspace");
      bob.press("Open the workspace").shows("Sandbox");
      stale.press("Create invite").shows("switched to another workspace", "None.");
      bob.go(node.url() + "/accounts").page().locator(".tile:has-text('ada@example.test')").click();
      bob.shows("Sandbox")
          .press("Tokens")
          .type("Name", "Bob's script")
          .press("Create token")
          .shows("Copy it now");
      Client token = node.anyone().as(bob.page().locator("#secret").innerText());
      token.get(CHECK).is(200);

      ada.go(node.url() + "/team")
          .press("Leave")
          .shows("Leave this workspace?")
          .press("Leave")
          .shows("must keep an owner");
      ada.press("Remove bob@example.test")
          .shows("Bob's script", "Chrome on Linux")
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
                .set("STOREKEY_SIGNUP_TOTAL_CAP", "1")
                .set("STOREKEY_SIGNUP_INVITE_CODES", "friends")
                .start();
        Child lambda =
            Child.node(
                Map.of("STOREKEY_URL", node.url(), "SERVICE_KEY", Node.SERVICE_KEY),
                "lambda.js",
                lambdaPort,
                source)) {
      lambda.awaitOutput("listening");
      assertThat(register(cognito, "eve@sub.yopmail.com").is(400).body()).contains("Disposable");
      registerAndConfirm(cognito, "ada@example.test");
      assertThat(register(cognito, "cy@example.test").is(400).body()).contains("Sign-ups are full");
      Client page = node.anyone().with("Origin", node.url());
      page.postForm("/signup", "email=cy@example.test&code=friends").is(200);
      registerAndConfirm(cognito, "cy@example.test");
      Function<String, Client> signIn =
          name ->
              node.anyone().as(cognito.signIn(name + "@example.test").get("AccessToken").asText());
      Client ada = signIn.apply("ada");
      String group = ada.get("/tenants/current").is(200).text("group");
      String invite = ada.post("/tenants/invite", Json.of("group", group)).is(200).text("token");

      register(cognito, "bob@example.test").is(400);
      page.postForm("/signup", "email=bob@example.test&next=/invite?token%3D" + invite).is(200);
      registerAndConfirm(cognito, "bob@example.test");
      Client bob = signIn.apply("bob");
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
      tab.signIn(Samples.unique("stranger"), Issuer.PASSWORD)
          .shows("You are a member of")
          .press("Open the workspace")
          .shows(acme.shop);
    }
  }

  @Test
  void withGroupsAsTheDirectoryOnlyAPersonsOwnGroupsThatNameAnAccountCount() {
    try (Node node =
            Node.serving(ISSUER)
                .set(Cluster.AWS_IDENTITY)
                .set("STOREKEY_DIRECTORY", "cognito-groups");
        Node before =
            Node.serving(ISSUER).set("STOREKEY_DATA_DIR", node.folder.resolve("data").toString())) {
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
      assertThat(node.process().output()).doesNotContain("account.provisioned", "member.");
    }
  }

  @Test
  void onceSignUpsAreFullAnInvitesLinkStillLeadsThroughSigningUpToTheTeam() {
    try (Node node = Node.dev().set("STOREKEY_SIGNUP_TOTAL_CAP", "0").start();
        Tab owner = Tab.open(node.url());
        Tab bob = Tab.open(node.url())) {
      owner
          .signIn("owner@acme.test", "storekey-demo")
          .press("Team")
          .press("Create invite")
          .shows("Send this link");

      bob.go(owner.page().locator("#link").innerText())
          .press("Sign up")
          .shows("your invite gets you a place");
      bob.type("Email", "bob").press("Hold my place").shows("must be an address");
      bob.type("Email", "Bob@example.test").press("Hold my place").press("Continue to sign up");

      signUp(bob, "eve@example.test").shows("Sign-ups are full");
      signUp(bob, "bob@example.test").shows("Join acme").press("Accept").shows("shop.acme.test");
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

  private static void registerAndConfirm(CognitoLocal cognito, String email) {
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
