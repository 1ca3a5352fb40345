package dev.storekey.bootstrap.console;

import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.SESSIONS;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.options.AriaRole;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Routes;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.StubServer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The console, in Chromium. */
class ConsoleIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)></textarea>";

  private final Merchant acme = Shared.merchant();
  private final String ada = acme.join("OWNER");
  private final String editor = NODE.url() + "/editor?shop=" + acme.shop;

  private Tab signedIn(String sub, String url) {
    return Tab.open(url).signIn(sub, Issuer.PASSWORD).shows("Sign out");
  }

  @Test
  void aTokenMadeInThePageWorksInTheCommandLineAndStopsWhenRevokedThere() {
    try (Tab tab = signedIn(ada, NODE.url() + "/tokens")) {
      tab.shows("No tokens yet", "cannot push live")
          .type("Name", MARKUP)
          .tick("Only some")
          .press("Create token")
          .shows("Tick at least one of the shops");
      assertThat(tab.page().locator(".deploy-warning").isVisible()).isFalse();
      assertThat(tab.tick("settings:deploy_live").page().locator(".deploy-warning").isVisible())
          .isTrue();
      tab.tick(acme.shop).press("Create token").shows("Created: " + MARKUP);
      tab.page().context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
      tab.press("Copy: Try it").shows("Copied");
      List<String> command =
          List.of("sh", "-c", (String) tab.page().evaluate("navigator.clipboard.readText()"));
      Map<String, String> path =
          Map.of("PATH", Child.ROOT.resolve("bin") + ":" + System.getenv("PATH"));

      assertThat(new Child(Child.newFolder(), path, command).awaitOutput(acme.shop).exitCode())
          .isZero();
      Child.await(
          "the last use",
          () -> tab.go(NODE.url() + "/tokens").page().content().contains("Last used"));
      assertThat(tab.shows(MARKUP).whatScriptsCanRead()).doesNotContain("mqsft_");
      tab.page().onDialog(Dialog::accept);
      tab.press("Revoke").shows("revoked");
      assertThat(new Child(Child.newFolder(), path, command).exitCode()).isEqualTo(3);
    }
  }

  @Test
  void theEditorPointsAtAMistakeStagesDeploysRollsBackAndRestores() {
    try (Tab tab = signedIn(ada, editor)) {
      tab.shows("This shop has no fields yet")
          .type("Theme ID", "dawn")
          .press("Open staged")
          .shows("Staged for theme dawn");
      tab.edit("{\n  \"a\": 1,\n  \"a\": 2\n}")
          .press("Save to theme")
          .shows("Line 3, column 3: This key is already");
      tab.edit("{\"a\": [1,]}").shows("Line 1, column 9: The last item takes no comma");
      tab.edit(Merchant.ODD_SETTINGS).press("Save to theme").shows("The live shop has not changed");
      tab.press("Review and deploy")
          .shows("will see this at once", "12345678901234567890")
          .press("Deploy to live")
          .shows("Deployed");
      assertThat(acme.sessionOf(ada).get(acme.settings()).body())
          .startsWith("{\"settings\":" + Merchant.ODD_SETTINGS);

      tab.press("Roll back last deploy")
          .shows("-  \"a\": 1.10")
          .press("Roll back")
          .shows("Rolled back");
      tab.press("Version 1")
          .press("Restore this version")
          .shows("live again?")
          .press("Restore to live")
          .shows("Restored", "Version 3");

      tab.edit("{\"large\": \"" + "é".repeat(120_000) + "\"}")
          .press("Review and save")
          .press("Save to live")
          .shows("Version 4");
    }
  }

  @Test
  void whatAMerchStagesStartsFromLiveAndAnOwnerFindsItAndIsToldWhatItRemoves() {
    acme.sessionOf(ada)
        .post(acme.settings(), "{\"settings\":{\"a\":1.10,\"b\":{\"c\":2}}}")
        .is(200);
    try (Tab merch = signedIn(acme.join("MERCH"), editor + "&theme=dawn")) {
      assertThat(merch.edited()).contains("\"a\": 1.10", "\"c\": 2");
      merch.edit("{\"a\": 1.10}").press("Save to theme").shows("Version 1", "ask for approval");
    }
    try (Tab owner = signedIn(ada, editor)) {
      owner
          .shows("Theme dawn is waiting to be deployed")
          .press("Review and deploy theme dawn")
          .shows("This removes from the live shop", "everything under b")
          .press("Deploy to live")
          .shows("Deployed", "same as live");
      assertThat(owner.page().locator("main").innerText()).doesNotContain("is waiting");
    }
  }

  @Test
  void onAPhoneAnEditIsMadeByTouchAndItsDraftGoesWhenItIsSaved() {
    try (Tab tab = Tab.byTouch(editor + "&theme=phone").signIn(ada, Issuer.PASSWORD)) {
      tab.shows("Valid JSON").page().locator(".code-editor").tap();
      tab.page().keyboard().press("Control+a");
      tab.page().keyboard().insertText("{\"a\": 1}");
      assertThat(tab.shows("not saved yet").whatScriptsCanRead()).contains("draft /editor");

      tab.page().locator("#save").tap();

      assertThat(tab.shows("Version 1", "Valid JSON.").whatScriptsCanRead())
          .doesNotContain("draft /editor");
      assertThat(tab.edited()).contains("\"a\": 1");
      tab.page().onDialog(Dialog::accept);
      tab.press("Delete staged").shows("The staged settings were deleted");
    }
  }

  @Test
  void withoutScriptsThePlainFormSavesAndNamesAMistake() {
    try (Tab tab = Tab.withoutScripts(editor + "&theme=7").signIn(ada, Issuer.PASSWORD)) {
      tab.type("Settings (JSON)", "{\"a\": }").press("Save to theme").shows("JSON");
      assertThat(tab.page().getByRole(AriaRole.ALERT).innerText()).contains("line 1");
      assertThat(tab.edited()).isEqualTo("{\"a\": }");
      tab.type("Settings (JSON)", Merchant.ODD_SETTINGS).press("Save to theme").shows("Version 1");
    }
    assertThat(acme.sessionOf(ada).get(acme.settings() + "?theme_id=7").body())
        .startsWith("{\"settings\":" + Merchant.ODD_SETTINGS);
  }

  @Test
  void anOwnerNamesAndResetsTheWorkspaceAndReadsBothInTheTrail() {
    acme.sessionOf(ada).post(acme.settings(), Json.of("settings", Map.of())).is(200);
    try (Tab tab = signedIn(ada, NODE.url() + "/workspace")) {
      assertThat(tab.press("Tokens").shows("CLI tokens").page().content())
          .doesNotContain("API keys");
      acme.legacyKey("read");
      tab.press("Tokens").shows("API keys").go(NODE.url() + "/workspace");
      tab.type("Name", MARKUP).press("Save name").shows("The name is saved");
      tab.type("to confirm", "yes").press("Reset workspace").shows("Nothing was reset");
      tab.type("to confirm", acme.id).press("Reset workspace").shows("The workspace is reset");

      tab.press("Audit")
          .type("Who", "someone@acme.test")
          .press("Filter")
          .page()
          .waitForURL("**actor=**");
      tab.shows(
          "someone@acme.test reset this workspace",
          "someone@acme.test named this workspace " + MARKUP);
      assertThat(tab.page().locator("main").innerText()).doesNotContain("Your platform");
      assertThat(tab.page().locator("img[src=x]").count()).isZero();
    }
    assertThat(acme.sessionOf(ada).get(acme.settings()).text("version")).isEqualTo("0");
  }

  @Test
  void aConflictKeepsTheEditAndSaysWhoSavedAndMarkupIsText() {
    String email = MARKUP + "@acme.test";
    // Only a provider can give such an address.
    String idToken =
        Shared.ISSUER.accessToken(
            acme.join("MEMBER"),
            "token_use",
            "id",
            "aud",
            Issuer.CLIENT_ID,
            "email",
            email,
            "email_verified",
            true);
    String identity = Shared.ISSUER.accessToken(Json.claimsOf(idToken).get("sub").asText());
    Client bob =
        NODE.anyone()
            .as(
                NODE.anyone()
                    .post(Routes.SESSION, Json.of("cognito_token", identity, "id_token", idToken))
                    .is(200)
                    .text("session_jwt"));
    try (Tab tab = signedIn(ada, editor)) {
      tab.edit("{\"mine\": true}");
      bob.post(acme.settings(), Json.of("settings", Json.of("theirs", MARKUP))).is(200);

      tab.press("Review and save").shows("Not saved: " + email + " saved version 1");

      assertThat(tab.edited()).isEqualTo("{\"mine\": true}");
      tab.press("Review and save")
          .shows("-  \"theirs\": \"" + MARKUP)
          .press("Back to the editor")
          .shows("not saved yet");
      assertThat(tab.go(editor).edited()).contains(MARKUP);
      assertThat(tab.page().locator("main img").count()).isZero();
      assertThat(tab.press("Bring back my unsaved edit").edited()).isEqualTo("{\"mine\": true}");
    }
  }

  @Test
  void anEditThatIsLeftAndComeBackToIsNeitherLostNorLetPastAConflict() {
    try (Tab tab = signedIn(ada, editor + "&theme=q")) {
      tab.edit("{\"mine\":1}");
      acme.sessionOf(ada)
          .post(acme.settings() + "?theme_id=q", Json.of("settings", Json.of("theirs", 1)))
          .is(200);

      tab.press("Tokens").shows("No tokens yet").page().goBack();

      assertThat(tab.shows("Bring back my unsaved edit").edited()).contains("theirs");
      List<String> warnings = new ArrayList<>();
      tab.page()
          .onDialog(
              dialog -> {
                warnings.add(dialog.message());
                dialog.dismiss();
              });
      tab.press("Bring back my unsaved edit")
          .press("Review and deploy")
          .press("Save to theme")
          .shows("saved version 1");
      assertThat(warnings).singleElement().asString().contains("not on your unsaved edit");
    }
  }

  @Test
  void twoTabsAtTheAccountPickerBothFinishAndSigningOutEndsTheChoice() {
    Merchant globex = Shared.merchant();
    globex.setRole(ada, "MERCH");
    try (Tab first =
        Tab.open(NODE.url()).signIn(ada, Issuer.PASSWORD).shows("Choose a workspace")) {
      Tab second =
          first.another(NODE.url()).signIn(ada, Issuer.PASSWORD).shows("Choose a workspace");

      second.press(globex.id).shows(globex.shop);
      first.press(acme.id).shows(acme.shop);

      first
          .press("Sign out")
          .shows("Continue with")
          .go(NODE.url() + "/login/account")
          .shows("has expired");
    }
  }

  @Test
  void twoHoldersOfOneKeyAreToldOfAnotherSession() {
    Client key = acme.legacyKey("admin");
    try (Tab tab =
        Tab.open(editor)
            .press("Use an API key instead")
            .type("API key", key.credential())
            .press("Sign in")
            .shows("Nothing saved")) {
      key.post(acme.settings(), Json.of("settings", Map.of())).is(200);

      tab.edit("{\"a\":1}")
          .press("Review and save")
          .shows("another session of this workspace saved version 1");
      tab.go(NODE.url() + "/tokens").shows("no token or key may do this");
    }
  }

  @Test
  void aChallengeLeadsToTheAccountPickerAndSwitchingInOneTabNeverRedirectsAnothersChange() {
    Merchant globex = Shared.merchant();
    globex.setRole(ada, "OWNER");
    try (Tab tab =
        Tab.open(editor)
            .signIn(ada, "wrong")
            .shows("is wrong")
            .signIn(ada, Issuer.PASSWORD_THEN_CODE)) {
      tab.type("Verification code", "123456")
          .press("Continue")
          .shows("Choose a workspace")
          .press(acme.id)
          .shows("Nothing saved")
          .edit("{\"for\": \"acme\"}");
      Tab tokens = tab.another(NODE.url() + "/tokens").type("Name", "for acme");

      tab.another(NODE.url() + "/accounts").press(globex.id).shows(globex.shop);

      tokens.press("Create token").shows("switched to another workspace", "No tokens yet");
      tab.press("Review and save")
          .shows("Nothing was changed", "this browser is now in " + globex.id)
          .press("Switch back to " + acme.id)
          .shows("not saved yet")
          .press("Review and save")
          .press("Save to live")
          .shows("Version 1");
      assertThat(acme.sessionOf(ada).get(acme.settings()).body()).contains("{\"for\":\"acme\"}");
    }
  }

  @Test
  void merchIsToldWhyAndAStoreLoginHasItsOwnPage() {
    try (Tab tab =
        Tab.open(NODE.url() + "/store")
            .type("Shop's domain", acme.shop)
            .signIn(acme.join("MERCH"), Issuer.PASSWORD)) {
      tab.shows(acme.shop, "Your role cannot change the live shop");
      assertThat(tab.page().locator("#save").isDisabled()).isTrue();

      tab.type("Theme ID", "7")
          .press("Open staged")
          .shows("Staged for theme 7")
          .edit("{\"a\":1}")
          .press("Save to theme")
          .shows("Version 1");

      tab.another(editor).shows("Continue with single sign-on");
      tab.press("Sign out")
          .shows("Sign in to your shop")
          .go(NODE.url() + "/store")
          .shows("Sign in to your shop");
    }
  }

  @Test
  void aPageOnAnotherOriginCanNeitherCallTheProxyNorPostAFormNorRefreshOrLogOut() {
    try (Tab tab = signedIn(ada, editor);
        StubServer other = new StubServer()) {
      tab.page()
          .evaluate(
              "body => fetch('"
                  + SPA
                  + "/login', {method: 'POST', headers: {'Content-Type': 'application/json'}, body})",
              Json.write(Json.of("email", ada, "password", Issuer.PASSWORD)));
      other.on("/", 200, "{}");
      Tab foreign = tab.another(other.url());
      List<Integer> statuses = new ArrayList<>();

      // It is on the same site, so the browser does send the cookies.
      for (String path :
          List.of(
              "/api/proxy" + acme.settings() + "/versions/0/restore",
              SPA + "/refresh",
              SPA + "/logout",
              "/logout")) {
        String url = NODE.url() + path;
        statuses.add(
            foreign
                .page()
                .waitForResponse(
                    url,
                    () ->
                        foreign
                            .page()
                            .evaluate(
                                "action => { const form = Object.assign(document.createElement('form'), {method: 'post', action}); document.body.append(form); form.submit(); }",
                                url))
                .status());
        foreign.page().waitForURL(url);
        foreign.go(other.url());
      }

      assertThat(statuses).containsOnly(403);
      assertThat(
              foreign
                  .page()
                  .evaluate(
                      "url => fetch(url, {credentials: 'include'}).then(() => 'read', () => 'blocked')",
                      NODE.url() + "/api/proxy" + ME))
          .isEqualTo("blocked");
      tab.go(NODE.url() + "/sessions")
          .shows("Your platform's app", "This browser")
          .page()
          .onDialog(Dialog::accept);
      tab.press("Sign out everywhere else").shows("You are signed out everywhere else");
      tab.go(NODE.url() + "/sessions").press("Sign out").shows("Continue with single sign-on");
      assertThat(acme.sessionOf(ada).get(SESSIONS).each("sessions", "current"))
          .containsExactly("true");
    }
  }
}
