package dev.storekey.bootstrap.workspace;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.Samples;
import org.junit.jupiter.api.Test;

/** Signing up and joining a workspace, in a browser. */
class SignUpPagesIT {

  @Test
  void inABrowserTwoPeopleSignUpOneInvitesAndThenRemovesTheOtherWhoseTabAndTokenStop() {
    try (Node node = Node.dev().start();
        Tab ada = Tab.open(node.url());
        Tab bob = Tab.open(node.url())) {
      signUp(ada.press("Sign up"), "ada@mailinator.com").shows("Disposable");
      signUp(ada, "ada@example.test")
          .press("Stage a theme")
          .shows("Sandbox", "Any JSON object", "Staged for theme trial")
          .press("Team")
          .type("Their email", "BOB@example.test")
          .press("Create invite")
          .shows("being mailed to");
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
  void withSelfServeOffAStrangerStillGetsInByAnInvitesLink() {
    Merchant acme = Shared.merchant();
    String link =
        acme.session("OWNER")
            .post("/tenants/invite", Json.of("group", acme.id))
            .is(200)
            .text("url");

    try (Tab tab = Tab.open(link)) {
      tab.signIn(Samples.unique("stranger"), Issuer.PASSWORD)
          .shows("You are invited")
          .press("Accept")
          .shows(acme.shop);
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

  private static Tab signUp(Tab tab, String email) {
    return tab.shows("Local identity provider")
        .type("Email", email)
        .type("Password", "long enough")
        .press("Sign up");
  }
}
