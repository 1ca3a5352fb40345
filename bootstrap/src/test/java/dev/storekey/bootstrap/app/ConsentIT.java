package dev.storekey.bootstrap.app;

import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.local.DemoData;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Looks;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.OAuthApp;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.StubServer;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Consent and the page of apps in Chromium, on the demo data. */
class ConsentIT {
  @AutoClose private final Node node = Node.dev().start();
  @AutoClose private final StubServer site = new StubServer();

  private final OAuthApp app =
      new OAuthApp(
          node,
          OAuthApp.registeredAt(node).id(),
          site.url().replace("127.0.0.1", "localhost") + "/callback");
  private final Looks looks = new Looks();

  @BeforeEach
  void serveTheCallback() {
    site.on("/callback", 200, "\"Back at the app\"");
  }

  @Test
  void withNoScriptsAPersonSignsInSwitchesWorkspaceAndGivesLess() {
    node.service()
        .put(
            SERVICE + "/accounts/globex/members/demo-member-acme-test",
            Json.of("email", "member@acme.test", "role", "MERCH"))
        .is(201);
    try (Tab tab = Tab.withoutScripts(node.url() + app.address("state", "s".repeat(1500)))) {
      tab.signIn("member@acme.test", DemoData.PASSWORD)
          .press("globex")
          .shows("unverified")
          .press("Switch workspace")
          .press("acme")
          .shows("eu.acme.test");
      tab.page().getByLabel("settings:write").uncheck();
      tab.tick("Only some").tick("eu.acme.test").press("Approve").shows("Back at the app");

      Reply tokens = app.exchange(codeAt(tab)).is(200);
      assertThat(List.of(tokens.text("account_id"), tokens.text("scope"), tokens.texts("shops")))
          .containsExactly("acme", "settings:read", List.of("eu.acme.test"));
    }
  }

  @Test
  void anOwnerApprovesAnAppGivesItLiveChangesAndThenBlocksAndRevokesIt() {
    try (Tab tab = Tab.open(node.url() + app.address("resource", node.url() + "/mcp"))) {
      looks.watch(tab);
      looks.at(
          "consent-unverified",
          tab.signIn("owner@acme.test", DemoData.PASSWORD)
              .shows(
                  "unverified",
                  "Planner <b>",
                  "Shop settings",
                  "which an unverified app cannot do"));
      String consent = tab.page().url();
      looks.at(
          "app-looked-up",
          tab.go(node.url() + "/apps?client_id=" + app.id()).shows("Access goes to localhost"));
      tab.press("Approve Planner")
          .shows("Saved.")
          .go(consent)
          .shows("Let Planner <b> act for you?");
      assertThat(tab.page().getByLabel("settings:deploy_live").isChecked()).isFalse();
      looks.at("consent", tab.tick("settings:deploy_live"));
      Reply tokens = app.exchange(codeAt(tab.press("Approve").shows("Back at the app"))).is(200);
      assertThat(tokens.text("scope")).contains("settings:deploy_live");

      looks.at(
          "apps",
          tab.go(node.url() + "/apps")
              .shows("app at localhost", "Never used", node.url() + "/mcp"));
      tab.press("Block Planner").shows("this app is not allowed here");
      tab.page().onceDialog(dialog -> dialog.accept());
      tab.press("Revoke Planner").shows("No app is connected");
      tab.go(consent).shows("has blocked this app").press("Deny").shows("Back at the app");
      assertThat(tab.page().url()).contains("error=access_denied");
    }
    assertThat(looks.faults).isEmpty();
  }

  private static String codeAt(Tab tab) {
    return tab.page().url().replaceFirst(".*[?&]code=(\\w+).*", "$1");
  }
}
