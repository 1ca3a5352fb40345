package dev.storekey.bootstrap.console;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SHOPS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Looks;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/**
 * Every page, light and dark, wide and at 375 px. With {@code -Dstorekey.screenshots}, pictures go
 * to {@code target/screenshots}.
 */
class ConsoleLooksIT {
  private static final String SETTINGS =
      "{\"resultsPerPage\":24,\"sort\":\"relevance\",\"facets\":[\"vendor\",\"price\",\"tags\"],\"boost\":{\"title\":2.5,\"in_stock\":1.2},\"synonyms\":{\"sneaker\":[\"trainer\"]}}";

  private final Looks looks = new Looks();

  @Test
  void everyPagePassesAxeFitsAPhoneAndBreaksNoPolicy() throws IOException {
    try (Node node =
            Node.dev()
                .set("STOREKEY_CI_ISSUERS", "https://ci.example.test")
                .set("STOREKEY_SIGNUP_TOTAL_CAP", "0")
                .set("STOREKEY_SIGNUP_INVITE_CODES", "friends")
                .start();
        Tab tab = Tab.open(node.url())) {
      looks.watch(tab);
      node.service()
          .put(
              SERVICE + "/accounts/globex/members/demo-owner-acme-test",
              Json.of("email", "owner@acme.test", "role", "MERCH"))
          .is(201);
      node.service()
          .post(
              SERVICE + "/accounts/acme/legacy-keys",
              Json.of("key", "old-key", "name", "ERP sync", "scope", "read_write"))
          .is(201);
      node.anyone()
          .as("old-key")
          .post(
              SHOPS + "/shop.acme.test/settings",
              "{\"settings\":" + SETTINGS.replace("24", "12") + "}")
          .is(200);
      node.service()
          .post(
              SERVICE + "/accounts/acme/legacy-keys",
              Json.of("key", "old-key", "name", "ERP sync", "scope", "read"))
          .is(200);

      looks.at("key-login", tab.press("Use an API key instead").shows("recorded under the key"));
      looks.at("store-login", tab.go(node.url() + "/store"));
      looks.at("not-found", tab.go(node.url() + "/nowhere").shows("Not found"));
      looks.at(
          "sign-up",
          tab.go(node.url() + "/signup")
              .type("Email", "ada@example.test")
              .type("Invite code", "guess")
              .press("Hold my place")
              .shows("not an invite code"));
      looks.at(
          "sign-up-pass",
          tab.type("Invite code", " friends ").press("Hold my place").shows("Your place is held"));
      looks.at("login", tab.go(node.url()));
      looks.at(
          "provider",
          tab.press("Continue with single sign-on")
              .signIn("owner@acme.test", "wrong")
              .shows("is wrong"));
      looks.at(
          "accounts", tab.signIn("owner@acme.test", "storekey-demo").shows("Choose a workspace"));
      looks.at("shops", tab.press("acme").shows("Choose a shop"));
      looks.at(
          "mistake",
          tab.press("shop.acme.test")
              .shows("vendor")
              .edit("{\n  \"sort\": relevance\n}")
              .shows("Line 2"));
      looks.at("confirm", tab.edit(SETTINGS).press("Review and save").shows("Save to live"));
      looks.at("editor", tab.press("Save to live").shows("The change is live", "number"));
      looks.at("version", tab.press("Version 3").shows("What it changed"));
      looks.at(
          "new-token",
          tab.press("Tokens")
              .type("Name", "Nightly backup")
              .press("Create token")
              .shows("Copy it now"));
      String secret = tab.page().locator("#secret").innerText();
      looks.at("tokens", tab.press("Done").shows("Never used").tick("settings:deploy_live"));
      Client token = node.anyone().as(secret);
      token.get(SHOPS + "/shop.acme.test/settings").is(200);
      Child.await(
          "the token's use",
          () -> tab.press("Tokens").shows("Nightly backup").page().content().contains("narrower"));
      tab.page().getByText("Rotate to a narrower token").click();
      looks.at(
          "rotate", tab.shows("It has never used settings:write, or any shop but shop.acme.test."));
      looks.at(
          "rotated",
          tab.press("Rotate Nightly backup")
              .shows("It allows settings:read on shop.acme.test", "The old token stops on"));
      token.get(CHECK + "?scope=settings:write").is(200);

      String code =
          node.anyone()
              .postForm(
                  "/oauth/device_authorization",
                  "client_id=storekey-cli&scope=settings:deploy_live+settings:read&shop=eu.acme.test&shop=shop.globex.test")
              .is(200)
              .text("user_code");
      looks.at("device-code", tab.go(node.url() + "/device?user_code=nonsense").shows("mistyped"));
      looks.at(
          "device",
          tab.type("The code", code).press("Continue").shows("does not have: shop.globex.test"));
      tab.page().locator("form").getByText("Switch workspace").click();
      tab.shows("Choose a workspace").page().locator("button[value=acme]").click();
      looks.at("device-denied", tab.press("Deny").shows("The terminal gets no token"));
      looks.at(
          "trusts",
          tab.press("CI")
              .shows("Trusted CI jobs")
              .type("Name", "Deploy from main")
              .type("The repository's id", "4242")
              .press("Create trust")
              .shows("repository_id=4242"));
      looks.at("team", tab.press("Team").press("Create invite").shows("Send this link"));
      String invite = tab.page().locator("#link").innerText();
      looks.at("member", tab.press("Change agency@acme.test").shows("may do"));
      looks.at("new-owner", tab.tick("Manage the team").press("Save").shows("an owner?"));
      looks.at("roles", tab.press("Cancel").press("Roles").shows("Puts staged themes live"));
      looks.at("team-sessions", tab.press("Who is signed in").shows("This browser"));
      looks.at("service-accounts", tab.press("Service accounts").shows("Release bot"));
      tab.press("Open Release bot").page().locator("#create [name=name]").fill("Releases");
      looks.at("service-account", tab.press("Create token").press("Done").shows("Never used"));
      looks.at(
          "removal",
          tab.press("Team")
              .press("Leave")
              .shows("Nightly backup", "Deploy from main", "Revoke Releases"));
      looks.at("invite", tab.go(invite).shows("You are a member of acme"));
      looks.at(
          "sessions",
          tab.press("Team").press("Your sessions").shows("This browser", "Chrome on Linux"));
      looks.at("workspace", tab.go(node.url() + "/workspace").shows("Reset workspace"));
      looks.at(
          "audit",
          tab.press("Audit")
              .press("Verify the chain")
              .shows("The chain is intact", "saved the live settings"));
      looks.at(
          "legacy",
          tab.press("Tokens")
              .press("API keys")
              .tick("Warn")
              .press("Set the mode")
              .shows("Mode: warn", "A read key that wrote", "Whatever uses ERP sync"));

      tab.press("Replace with a token")
          .shows("Filled in with")
          .press("Create token")
          .shows("Replaces ERP sync", "settings:deploy_live, settings:write on shop.acme.test");
      tab.press("Audit").page().getByLabel("Action").selectOption("token.created");
      tab.press("Filter").page().waitForURL("**action=token.created**");
      assertThat(tab.page().locator("tbody tr").count()).isEqualTo(3);
      assertThat(
              Files.readAllLines(tab.page().waitForDownload(() -> tab.press("Export CSV")).path()))
          .hasSize(4);
      looks.at(
          "shops-guest",
          signInAgain(tab, node, "guest@acme.test").shows("is waiting for approval"));
      looks.at("requests", tab.press("Requests").shows("asked to have approved"));
      node.service()
          .put(
              SERVICE + "/accounts/acme/members/demo-guest-acme-test",
              Json.of("email", "guest@acme.test", "role", "MEMBER"))
          .is(200);
      looks.at("promoted", tab.press("Tokens").shows("Sign in again to use it"));

      signInAgain(tab, node, "agency@acme.test");
      looks.at("team-limited", tab.shows("Acme Europe").press("Team").shows("Invite somebody"));

      String editor = node.url() + "/editor?shop=shop.acme.test";
      signInAgain(tab, node, "merch@acme.test").shows("Choose a shop");
      looks.at("editor-merch", tab.go(editor).shows("Your role cannot change the live shop"));
      looks.at(
          "new-theme", tab.type("Theme ID", "dawn").press("Open staged").shows("Staged for theme"));
      looks.at(
          "staged",
          tab.edit("{\"resultsPerPage\": 48, \"facets\": [\"vendor\"]}")
              .press("Save to theme")
              .shows("Version 1"));
      signInAgain(tab, node, "owner@acme.test").press("acme").shows("Choose a shop");
      looks.at("waiting", tab.go(editor).shows("Theme dawn is waiting"));
      looks.at("deploy", tab.press("Review and deploy").shows("This removes"));
      looks.at(
          "other-workspace",
          tab.go(node.url() + "/editor?shop=shop.globex.test").shows("another workspace"));

      node.service().post("/tenants/provision", Json.of("group_name", "initech")).is(201);
      node.service()
          .put(
              SERVICE + "/accounts/initech/members/demo-owner-acme-test",
              Json.of("email", "owner@acme.test", "role", "OWNER"))
          .is(201);
      looks.at(
          "new-workspace", tab.go(node.url() + "/accounts").press("initech").shows("no shop yet"));
      node.service()
          .put(SERVICE + "/accounts/initech/status", Json.of("status", "SUSPENDED"))
          .is(200);
      looks.at("suspended", tab.go(node.url() + "/shops").shows("Workspace suspended"));
      looks.at("accounts-suspended", tab.press("Switch workspace").shows("Choose a workspace"));
      looks.at("api-docs", tab.go(node.url() + "/docs").press("/api/v1/check").shows("Responses"));
    }
    assertThat(looks.faults).isEmpty();
  }

  private static Tab signInAgain(Tab tab, Node node, String email) {
    return tab.press("Sign out")
        .go(node.url())
        .press("Continue with single sign-on")
        .signIn(email, "storekey-demo");
  }
}
