package dev.storekey.bootstrap;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SHOPS;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotCaret;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.upstream.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every page, light and dark, wide and at 375 px. Screenshots go to {@code target/screenshots}. */
class ConsoleLooksIT {
  private static final String SETTINGS =
      "{\"resultsPerPage\":24,\"sort\":\"relevance\",\"facets\":[\"vendor\",\"price\",\"tags\"],\"boost\":{\"title\":2.5,\"in_stock\":1.2},\"synonyms\":{\"sneaker\":[\"trainer\"]}}";

  private final List<String> faults = new ArrayList<>();

  @Test
  void everyPagePassesAxeFitsAPhoneAndBreaksNoPolicy() throws IOException {
    try (Node node =
            Node.dev()
                .set("STOREKEY_CI_ISSUERS", "https://ci.example.test")
                .set("STOREKEY_SIGNUP_TOTAL_CAP", "0")
                .set("STOREKEY_SIGNUP_INVITE_CODES", "friends")
                .start();
        Tab tab = Tab.open(node.url())) {
      tab.page()
          .context()
          .addInitScript(Child.ROOT.resolve("test-services/node_modules/axe-core/axe.min.js"));
      tab.page().onPageError(faults::add);
      tab.page()
          .onConsoleMessage(
              message ->
                  faults.addAll(
                      message.text().contains("Content Security Policy")
                          ? List.of(message.text())
                          : List.of()));
      node.service()
          .put(
              SERVICE + "/accounts/globex/members/demo-owner-acme-test",
              Json.of("email", "owner@acme.test", "role", "MERCH"))
          .is(201);
      node.service()
          .post(
              SERVICE + "/accounts/acme/legacy-keys",
              Json.of("key", "old-key", "name", "ERP sync", "scope", "read"))
          .is(201);
      node.anyone()
          .as("old-key")
          .post(
              SHOPS + "/shop.acme.test/settings",
              "{\"settings\":" + SETTINGS.replace("24", "12") + "}")
          .is(200);

      look("key-login", tab.press("Use an API key instead").shows("recorded under the key"));
      look("store-login", tab.go(node.url() + "/store"));
      look("not-found", tab.go(node.url() + "/nowhere").shows("Not found"));
      look(
          "sign-up",
          tab.go(node.url() + "/signup")
              .type("Email", "ada@example.test")
              .type("Invite code", "guess")
              .press("Hold my place")
              .shows("not an invite code"));
      look(
          "sign-up-pass",
          tab.type("Invite code", " friends ").press("Hold my place").shows("Your place is held"));
      look("login", tab.go(node.url()));
      look(
          "provider",
          tab.press("Continue with single sign-on")
              .signIn("owner@acme.test", "wrong")
              .shows("is wrong"));
      look("accounts", tab.signIn("owner@acme.test", "storekey-demo").shows("Choose an account"));
      look("shops", tab.press("acme").shows("Choose a shop"));
      look(
          "mistake",
          tab.press("shop.acme.test")
              .shows("vendor")
              .type("Settings (JSON)", "{\n  \"sort\": relevance\n}")
              .shows("Line 2"));
      look(
          "confirm",
          tab.type("Settings (JSON)", SETTINGS).press("Review and save").shows("Save to live"));
      look("editor", tab.press("Save to live").shows("The change is live", "number"));
      look("version", tab.press("Version 2").shows("What it changed"));
      look(
          "new-token",
          tab.press("Tokens")
              .type("Name", "Nightly backup")
              .press("Create token")
              .shows("Copy it now"));
      String secret = tab.page().locator("#secret").innerText();
      look("tokens", tab.press("Done").shows("Never used").tick("settings:deploy_live"));
      Client token = node.anyone().as(secret);
      token.get(SHOPS + "/shop.acme.test/settings").is(200);
      Child.await(
          "the token's use",
          () -> tab.press("Tokens").shows("Nightly backup").page().content().contains("narrower"));
      tab.page().getByText("Rotate to a narrower token").click();
      look(
          "rotate", tab.shows("It has never used settings:write, or any shop but shop.acme.test."));
      look(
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
      look("device-code", tab.go(node.url() + "/device?user_code=nonsense").shows("mistyped"));
      look(
          "device",
          tab.type("The code", code).press("Continue").shows("does not have: shop.globex.test"));
      tab.page().locator("form").getByText("Switch account").click();
      tab.shows("Choose an account").page().locator("button[value=acme]").click();
      look("device-denied", tab.press("Deny").shows("The terminal gets no token"));
      look(
          "trusts",
          tab.press("CI")
              .shows("Trusted CI jobs")
              .type("Name", "Deploy from main")
              .type("The repository's id", "4242")
              .press("Create trust")
              .shows("repository_id=4242"));
      look("team", tab.press("Team").press("Create invite").shows("Send this link"));
      String invite = tab.page().locator("#link").innerText();
      look("member", tab.press("Change agency@acme.test").shows("may do"));
      look("new-owner", tab.tick("Manage the team").press("Save").shows("an owner?"));
      look("roles", tab.press("Cancel").press("Roles").shows("Puts staged themes live"));
      look("team-sessions", tab.press("Who is signed in").shows("This browser"));
      look("service-accounts", tab.press("Service accounts").shows("Release bot"));
      tab.press("Open Release bot").page().locator("#create [name=name]").fill("Releases");
      look("service-account", tab.press("Create token").press("Done").shows("Never used"));
      look(
          "removal",
          tab.press("Team")
              .press("Leave")
              .shows("Nightly backup", "Deploy from main", "Revoke Releases"));
      look("invite", tab.go(invite).shows("You are a member of acme"));
      look("sessions", tab.press("Sessions").shows("This browser"));
      look(
          "audit",
          tab.press("Audit")
              .press("Verify the chain")
              .shows("The chain is intact", "settings.saved"));
      look(
          "legacy",
          tab.press("API keys")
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
      tab.press("Sign out")
          .go(node.url())
          .press("Continue with single sign-on")
          .signIn("agency@acme.test", "storekey-demo");
      look("team-limited", tab.shows("Acme Europe").press("Team").shows("Invite somebody"));
    }
    assertThat(faults).isEmpty();
  }

  private void look(String name, Tab tab) {
    Page page = tab.page();
    for (boolean phone : List.of(true, false)) {
      page.setViewportSize(phone ? 375 : 1200, 760);
      page.emulateMedia(
          new Page.EmulateMediaOptions()
              .setColorScheme(phone ? ColorScheme.DARK : ColorScheme.LIGHT));
      page.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setCaret(ScreenshotCaret.INITIAL)
              .setPath(Path.of("target/screenshots", name + (phone ? "-phone.png" : ".png"))));
      List<?> violations =
          (List<?>)
              page.evaluate(
                  "axe.run({preload: false}).then(r => r.violations.filter(v => ['serious', 'critical'].includes(v.impact)).map(v => v.id + ' ' + v.nodes[0].html))");
      violations.forEach(violation -> faults.add(name + ": " + violation));
      if (Boolean.TRUE.equals(page.evaluate("document.documentElement.scrollWidth > innerWidth"))) {
        faults.add(name + " scrolls sideways");
      }
    }
  }
}
