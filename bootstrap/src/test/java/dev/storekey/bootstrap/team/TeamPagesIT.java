package dev.storekey.bootstrap.team;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.options.Cookie;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.Samples;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The team's pages, in a browser, in an account with 500 shops. */
class TeamPagesIT {
  private static final Node NODE = Shared.NODE;
  private static final Merchant ACME = Shared.merchant();

  private final String ada = ACME.join("OWNER");
  private final Client owner = ACME.sessionOf(ada);

  @BeforeAll
  static void addShops() {
    IntStream.range(2, 500)
        .parallel()
        .forEach(i -> NODE.service().put(ACME.path + "/shops/" + shop(i), null).is(201));
  }

  @Test
  void anOwnerDefinesARoleAndLimitsAMemberToShopsFoundBySearching() {
    String bob = join("bob@acme.test");
    Client session = ACME.sessionOf(bob);
    try (Tab tab = open("/team/roles")) {
      tab.type("Name", "Night Shift")
          .type("What it is for", "<b>Nights</b>")
          .press("Create role")
          .shows("must be at most 40 lower-case");
      tab.type("Name", "night-shift")
          .tick("Save to staged themes")
          .press("Create role")
          .shows("The role is created", "<b>Nights</b>");
      tab.press("Members").press("Change bob@acme.test").tick("night-shift").tick("Only some");
      tab.type("Find a shop", "region-")
          .press("Tick these")
          .shows("498 of 500 ticked")
          .press("Save")
          .shows("Saved.", "and 496 more");
      tab.press("Change bob@acme.test")
          .shows("498 of 500 ticked")
          .type("Find a shop", "region-")
          .press("Untick these")
          .type("Find a shop", "REGION-49")
          .shows("0 of 500 ticked, 11 found")
          .press("Tick these")
          .press("Save");
      tab.shows("Saved.", "and 9 more");
      assertThat(
              session.get(CHECK + "?scope=settings:write&shop=" + shop(495)).is(200).texts("shops"))
          .hasSize(11);

      tab.press("Roles")
          .press("Edit night-shift")
          .page()
          .getByLabel("Save to staged themes")
          .uncheck();
      tab.press("Save role").shows("The role is saved");
      session.get(CHECK + "?scope=settings:write").isRefused(403, "insufficient_scope");
      tab.press("Delete night-shift").shows("A member has the role night-shift");

      tab.press("Members")
          .press("Change bob@acme.test")
          .tick("Manage the team")
          .press("Save")
          .shows("Make bob@acme.test an owner?");
      assertThat(ACME.sessionOf(bob).get(CHECK).texts("shops")).hasSize(11);
      tab.press("Make owner")
          .shows("Saved.")
          .press("Roles")
          .press("Delete night-shift")
          .shows("The role is deleted");
      assertThat(ACME.sessionOf(bob).get(CHECK).texts("shops")).containsExactly("*");
    }
  }

  @Test
  void aFormThatWasOpenWhileItsSubjectChangedIsRefusedAndShowsTheChange() {
    String erin = join("erin@acme.test");
    String role = ACME.define(owner, "seasonal", "settings:read");
    String service = Merchant.serviceAccount(owner, "MEMBER");
    try (Tab tab = open("/team")) {
      tab.press("Change erin@acme.test").shows("What erin@acme.test may do");
      ACME.setRole(erin, "MERCH", ACME.shop);
      tab.press("Save")
          .shows(
              "nothing was saved",
              "It is now: MERCH on " + ACME.shop,
              "It was: MEMBER on all shops");
      assertThat(ACME.sessionOf(erin).get(CHECK).texts("shops")).containsExactly(ACME.shop);

      tab.press("Cancel").press("Roles").press("Edit seasonal").shows("Save role");
      owner.delete("/tenants/" + ACME.id + "/roles/" + role).is(204);
      tab.press("Save role").shows("That role has been deleted");
      owner.get("/tenants/" + ACME.id + "/roles/" + role).is(404);

      tab.go(NODE.url() + "/team/service-accounts")
          .press("Open Sync")
          .shows("Its name, role and shops");
      owner.put(service, Json.of("shops", List.of(ACME.shop))).is(200);
      tab.press("Save").shows("nothing was saved");
      assertThat(owner.get(service).texts("shops")).containsExactly(ACME.shop);
    } finally {
      owner.delete(service).is(204);
    }
  }

  @Test
  void invitingAMemberWarnsAndSendingTheFormAgainMakesNoSecondInvite() {
    join("carol@acme.test");
    NODE.service()
        .put(ACME.member(ada), Json.of("email", "ada@acme.test", "role", "OWNER"))
        .is(200);
    try (Tab tab = open("/team")) {
      tab.type("Their email", "Carol@acme.test")
          .press("Create invite")
          .shows("Carol@acme.test is already a member");
      String sent =
          tab.page()
              .waitForRequest(NODE.url() + "/team", () -> tab.press("Create invite"))
              .postData();
      tab.shows("Send this link", "By ada@acme.test").page().reload();

      Reply again =
          NODE.anyone()
              .with("Cookie", "__sft_session=" + owner.credential())
              .with("Origin", NODE.url())
              .postForm("/team", sent);

      assertThat(again.is(409).body()).contains("has been made already");
      assertThat(owner.get("/tenants/" + ACME.id + "/invites").each("invites", "email"))
          .containsExactly("Carol@acme.test");
      tab.press("Withdraw").shows("The invite is withdrawn");
    }
  }

  @Test
  void aServiceAccountGetsATokenWhichItsCreatorsRemovalOffersToRevoke() {
    String dan = join("dan@acme.test");
    NODE.service()
        .put(ACME.member(dan), Json.of("email", "dan@acme.test", "role", "OWNER"))
        .is(200);
    Client kept;
    Client revoked;
    try (Tab tab = open(ACME.sessionOf(dan), "/team/service-accounts")) {
      tab.type("Name", "ERP <sync>")
          .tick("Only some")
          .press("Tick these")
          .press("Create service account");
      tab.shows("The service account is created", "and 498 more");
      kept = createToken(tab, "kept");
      revoked = createToken(tab, "copied");
      assertThat(kept.get(CHECK).is(200).texts("shops")).hasSize(500);
    }
    try (Tab tab = open("/team/sessions")) {
      tab.press("End a session of dan@acme.test").shows("The session has ended");
      tab.press("Members")
          .press("Remove dan@acme.test")
          .tick("Revoke copied")
          .press("Remove")
          .shows("the tokens that you ticked");
      revoked.get(CHECK).isRefused(401, "credential_revoked");
      kept.get(CHECK).is(200);

      tab.press("Service accounts").shows("1 active token", "Last used").press("Open ERP <sync>");
      tab.press("Delete service account").shows("its tokens have stopped");
      kept.get(CHECK).isRefused(403, "access_revoked");
    }
  }

  private static Client createToken(Tab tab, String name) {
    tab.page().locator("#create [name=name]").fill(name);
    Client token =
        NODE.anyone()
            .as(
                tab.press("Create token")
                    .shows("Copy it now")
                    .page()
                    .locator("#secret")
                    .innerText());
    tab.press("Done").shows("Its name, role and shops");
    return token;
  }

  private static String join(String email) {
    String sub = Samples.unique("person-");
    NODE.service().put(ACME.member(sub), Json.of("email", email, "role", "MEMBER")).is(201);
    return sub;
  }

  private Tab open(String path) {
    return open(owner, path);
  }

  private static Tab open(Client session, String path) {
    Tab tab = Tab.open(NODE.url());
    tab.page().onDialog(Dialog::accept);
    tab.page()
        .context()
        .addCookies(List.of(new Cookie("__sft_session", session.credential()).setUrl(NODE.url())));
    return tab.go(NODE.url() + path);
  }

  private static String shop(int number) {
    return "region-" + number + "." + ACME.shop;
  }
}
