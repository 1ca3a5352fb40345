package dev.storekey.bootstrap.session;

import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * In Chromium, through {@code oidc-provider}, which is on another site. The server is the packaged
 * one, to show that the jar holds the pages and the editor.
 */
class SingleSignOnIT {

  @Test
  void twoTabsSignInInEitherOrderASaveHasItsAuthorAndAKeyWorksOnceTheProviderIsDown() {
    String port = String.valueOf(Child.freePort());
    try (Node node =
            Node.serving("http://localhost:" + port, "console")
                .packaged()
                .set("STOREKEY_OIDC_CLIENT_SECRET", "a secret:/+")
                .set("STOREKEY_LOGIN_PROVIDERS", "Okta, Google");
        Child provider =
            Child.node(Map.of(), "oidc-provider.js", port, node.url() + "/auth/callback")
                .awaitOutput("listening")) {
      Merchant acme = new Merchant(node.start(), null);
      acme.setRole("ada", "OWNER");
      String editor = node.url() + "/editor?shop=" + acme.shop;

      try (Tab first = Tab.open(editor)) {
        List<String> addresses = new ArrayList<>();
        first.page().context().onRequest(request -> addresses.add(request.url()));
        first.shows("Continue with Okta").press("Continue with Google").shows("Sign-in");
        String pending =
            addresses.stream()
                .filter(url -> url.contains("code_challenge"))
                .findFirst()
                .orElseThrow();
        Tab second = first.another(node.url() + "/tokens").press("Continue with Okta");
        second.page().fill("[name=login]", "ada");
        second.page().fill("[name=password]", "any");
        second.press("Sign-in").press("Continue").shows("CLI tokens", "ada@sso.test");

        first.go(pending).shows(acme.shop, "Nothing saved");
        assertThat(first.page().url()).isEqualTo(editor);
        first
            .edit("{\"perPage\": 1.10}")
            .press("Review and save")
            .shows("+  \"perPage\": 1.10")
            .press("Save to live")
            .shows("The change is live");

        assertThat(first.page().locator("#history").innerText())
            .contains("Version 1", "ada@sso.test");
        assertThat(first.whatScriptsCanRead() + addresses)
            .contains("identity_provider=Google")
            .doesNotContain("eyJ", "__sft");
        first
            .go(
                addresses.stream()
                    .filter(url -> url.contains("/auth/callback?"))
                    .findFirst()
                    .orElseThrow())
            .shows("That sign-in has expired");

        second
            .press("Sign out")
            .press("Yes, sign me out")
            .press("Continue with Okta")
            .shows("Sign-in");
      }

      provider.close();
      String key = acme.legacyKey("admin").credential();
      try (Tab tab = Tab.open(editor)) {
        tab.press("Use an API key instead")
            .type("API key", "wrong")
            .press("Sign in")
            .shows("not an API key")
            .type("API key", " " + key)
            .press("Sign in")
            .shows("Version 1");

        assertThat(tab.page().context().cookies(node.url()))
            .allMatch(cookie -> cookie.httpOnly && !cookie.value.contains(key));
        assertThat(tab.whatScriptsCanRead()).doesNotContain(key);
        // Away from the editor, whose scripts would be the first to be signed out.
        tab.go(node.url() + "/shops");
        node.service().put(SERVICE + "/legacy-mode", Json.of("mode", "deny")).is(200);
        tab.go(editor).shows("API keys are retired");
      }
    }
  }
}
