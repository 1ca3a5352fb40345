package dev.storekey.bootstrap.console;

import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Looks;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.Samples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * No page of the console undoes a change unseen, in Chromium. With {@code -Dstorekey.screenshots},
 * pictures go to {@code target/screenshots}.
 */
class UnseenChangesIT {
  private final Merchant acme = Shared.merchant();
  private final String ada = acme.join("OWNER");
  private final Client bob = colleague("bob");
  private final String editor = NODE.url() + "/editor?shop=" + acme.shop;
  private final String dawn = editor + "&theme=dawn";
  private final Looks looks = new Looks();

  @AfterEach
  void everyPageLookedRight() {
    assertThat(looks.faults).isEmpty();
  }

  private Client colleague(String name) {
    String sub = Samples.unique(name);
    NODE.service()
        .put(acme.member(sub), Json.of("email", name + "@acme.test", "role", "OWNER"))
        .is(201);
    return acme.sessionOf(sub);
  }

  private Tab open(String url) {
    Tab tab = Tab.open(url);
    looks.watch(tab);
    return tab.signIn(ada, Issuer.PASSWORD).shows("Sign out");
  }

  private void saveLive(Client by, String json) {
    by.post(acme.settings(), "{\"settings\":" + json.replace('\'', '"') + "}").is(200);
  }

  private void assertLive(String json) {
    assertThat(bob.get(acme.settings()).body())
        .startsWith("{\"settings\":" + json.replace('\'', '"') + ",");
  }

  private static String textOf(Tab tab) {
    return tab.page().locator("main").innerText();
  }

  @Test
  void aDeployNamesWhoChangedWhatAndOffersTheMergeFirst() {
    saveLive(bob, "{'perPage':24,'sort':'new'}");
    try (Tab tab = open(dawn)) {
      tab.edit("{\"perPage\":48,\"sort\":\"new\"}");
      saveLive(colleague("eve"), "{'perPage':24,'sort':'<img src=x>'}");
      saveLive(bob, "{'perPage':24,'sort':'<img src=x>','banner':true}");

      looks.at(
          "theme-behind",
          tab.press("Save to theme").shows("changes that this theme does not have"));
      looks.at("live-changes", tab.press("Review and deploy").shows("Review the merge"));
      assertThat(textOf(tab))
          .containsSubsequence(
              "sort",
              "eve@acme.test",
              "<img src=x>",
              "banner",
              "bob@acme.test",
              "Review the merge",
              "Review replacing them");
      looks.at(
          "replace", tab.press("Review replacing them").shows("This undoes these live changes"));
      tab.press("Back to the editor").press("See the live changes").press("Review the merge");
      looks.at("merge", tab.shows("keep the live changes"));
      tab.press("Merge and deploy").shows("the live changes were kept");
    }
    assertLive("{'perPage':48,'sort':'<img src=x>','banner':true}");
  }

  @Test
  void aConflictIsSettledByBringingTheThemeUpToDate() {
    saveLive(bob, "{'perPage':24,'sort':'new'}");
    try (Tab tab = open(dawn)) {
      tab.edit("{\"perPage\":48,\"sort\":\"new\"}").press("Save to theme").shows("Version 1");
      saveLive(bob, "{'perPage':12,'sort':'price'}");

      looks.at("live-conflict", tab.press("Review and deploy").shows("the theme changed it too"));
      assertThat(textOf(tab)).doesNotContain("Review the merge");
      tab.press("Keep the theme's values")
          .shows("The theme is up to date")
          .press("Review and deploy")
          .press("Deploy to live")
          .shows("Deployed");
    }
    assertLive("{'perPage':48,'sort':'price'}");
  }

  @Test
  void aRollbackNamesItsDeployAndTheLaterSavesAndIsOfferedOnce() {
    bob.post(acme.settings() + "?theme_id=dawn", Json.of("settings", Json.of("a", 1))).is(200);
    bob.post(acme.settings() + "/deploy", Json.of("themeId", "dawn")).is(200);
    saveLive(colleague("eve"), "{'a':2}");
    try (Tab tab = open(editor)) {
      looks.at(
          "rollback",
          tab.press("Roll back last deploy")
              .shows(
                  "version 1, the deploy of theme dawn",
                  "It also undoes",
                  "Version 2",
                  "eve@acme.test"));
      tab.press("Roll back").shows("Rolled back");
      saveLive(bob, "{'b':1}");

      assertThat(textOf(tab.go(editor).shows("Version 4"))).doesNotContain("Roll back");
    }
  }

  @Test
  void aDraftIsKeptUntilItsAuthorChoosesAndIsOfferedToNobodyElse() {
    String mine = "{\"mine\":1}";
    try (Tab tab = open(dawn)) {
      tab.edit(mine).shows("not saved yet").go(dawn).shows("Bring back my unsaved edit");
      looks.at("draft", tab.press("Save to theme").shows("Nothing was saved"));
      assertThat(bob.get(acme.settings() + "?theme_id=dawn").text("version")).isEqualTo("0");

      tab.page().context().clearCookies();
      tab.go(dawn).signIn(acme.join("MERCH"), Issuer.PASSWORD).shows("Valid JSON");
      assertThat(textOf(tab)).doesNotContain("Bring back");
      tab.edit("{\"theirs\":1}").press("Save to theme").shows("Version 1");

      tab.page().context().clearCookies();
      tab.go(dawn).signIn(ada, Issuer.PASSWORD).press("Bring back my unsaved edit");
      assertThat(tab.edited()).isEqualTo(mine);
    }
  }

  @Test
  void aConflictShowsEverythingThatWasSavedSinceTheEditorsVersion() {
    saveLive(bob, "{}");
    try (Tab tab = open(editor)) {
      tab.edit("{\"mine\":1}");
      saveLive(colleague("eve"), "{'first':1}");
      saveLive(bob, "{'first':1,'second':2}");
      looks.at("conflict", tab.press("Review and save").shows("saved version 3"));

      Tab changes =
          new Tab(tab.page().context().waitForPage(() -> tab.press("See what they changed")));
      looks.at(
          "changes-since",
          changes.shows(
              "since version 1",
              "+  \"first\": 1",
              "+  \"second\": 2",
              "eve@acme.test",
              "bob@acme.test"));
    }
  }

  @Test
  void anEditorThatWasOpenAcrossAResetMeetsAConflict() {
    saveLive(bob, "{'old':1}");
    try (Tab live = open(editor)) {
      live.edit("{\"old\":2}");
      Tab theme = live.another(dawn).edit("{\"old\":3}");
      Tab workspace = live.another(NODE.url() + "/workspace");
      workspace.page().locator("[name=typed]").fill(acme.id);
      workspace.press("Reset workspace").shows("is reset");
      saveLive(bob, "{'new':1}");

      looks.at("after-reset", live.press("Review and save").shows("history has started again"));
      assertThat(live.edited()).isEqualTo("{\"old\":2}");
      theme
          .press("Save to theme")
          .shows("history has started again")
          .press("Save to theme")
          .shows("Version 1", "changes that this theme does not have");
    }
    assertLive("{'new':1}");
  }

  @Test
  void anAuditExportIsOfThePagesWorkspaceOrIsRefused() {
    try (Tab tab = open(NODE.url() + "/audit")) {
      assertThat(tab.page().waitForDownload(() -> tab.press("Export CSV")).suggestedFilename())
          .isEqualTo("audit-" + acme.id + ".csv");
      Tab other = tab.another(NODE.url() + "/workspace");
      assertThat(
              other
                  .page()
                  .waitForDownload(() -> other.page().locator("[action='/export'] button").click())
                  .suggestedFilename())
          .isEqualTo("account-" + acme.id + ".jsonl");
      Merchant globex = Shared.merchant();
      globex.setRole(ada, "OWNER");
      other.go(NODE.url() + "/accounts").press(globex.id).shows(globex.shop);

      looks.at("export-refused", tab.press("Export CSV").shows("switched to another workspace"));
    }
  }
}
