package dev.storekey.bootstrap.console;

import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.local.DemoData;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Looks;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Rules, guests and approval in Chromium, on the demo data. */
class ApprovalIT {
  private static final String EDITOR = "/editor?shop=shop.acme.test";

  @AutoClose private final Node node = Node.dev().start();
  private final Looks looks = new Looks();

  @AfterEach
  void everyPageLookedRight() {
    assertThat(looks.faults).isEmpty();
  }

  @Test
  void aMerchStagesAndAsksAndTheOwnerFollowsTheMailOnAPhoneAndApproves() {
    node.service()
        .put(SERVICE + "/accounts/acme/rules", Json.of("live_changes", "approval"))
        .is(200);
    try (Tab merch = signedIn("merch", EDITOR + "&theme=dawn");
        Tab phone = Tab.byTouch(node.url() + "/dev/mail")) {
      String changed =
          merch.shows("Nothing staged").edited().replace("\"perPage\": 24", "\"perPage\": 36");
      looks.at("ask-editor", merch.edit(changed).press("Save to theme").shows("ask for approval"));
      looks.at(
          "ask", merch.press("Ask for approval").shows("results.perPage changes from 24 to 36"));
      looks.at(
          "asked",
          merch
              .type("A note", "More on a page <b>\nfor Monday")
              .press("Ask for approval")
              .shows("You have asked", "Withdraw"));

      Child.await(
          "the mail", () -> node.anyone().get("/dev/mail").body().contains("To owner@acme.test"));
      looks.watch(phone);
      looks.at(
          "dev-mail",
          phone
              .go(node.url() + "/dev/mail")
              .shows(
                  "merch@acme.test asks",
                  "More on a page <b>",
                  "results.perPage changes from 24 to 36"));
      looks.at(
          "review",
          phone
              .press("Review the change")
              .signIn("owner@acme.test", DemoData.PASSWORD)
              .shows("merch@acme.test asked", "results.perPage changes from 24 to 36"));
      looks.at(
          "approved", phone.press("Approve and deploy").shows("Approved. The change is live."));

      assertThat(
              phone
                  .press("Open the shop")
                  .shows("Asked for by merch@acme.test, approved by owner@acme.test")
                  .edited())
          .isEqualTo(changed);
      Child.await(
          "the answer", () -> node.anyone().get("/dev/mail").body().contains("was approved"));
      phone
          .go(node.url() + "/audit")
          .shows(
              "asked to deploy version 1 of theme dawn",
              "approved the request",
              "live changes need approval");
    }
  }

  @Test
  void anOwnerSeesWhatRulesWouldStopAndThenMustAskLikeAnybodyElse() {
    try (Tab owner = signedIn("owner", "/tokens");
        Tab member = signedIn("member", "/shops")) {
      owner
          .type("Name", "Nightly")
          .tick("settings:deploy_live")
          .press("Create token")
          .shows("Nightly");
      looks.at(
          "rules",
          owner
              .go(node.url() + "/workspace/rules")
              .tick("Need approval")
              .type("The most days", "30"));
      looks.at(
          "rules-impact",
          owner
              .press("Save rules")
              .shows("Tokens that expire sooner", "no longer change a live shop", "Nightly"));
      owner.press("Save rules").shows("The rules are saved");
      assertThat(owner.go(node.url() + "/tokens").page().getByLabel("Expires after").inputValue())
          .isEqualTo("30");

      owner.go(node.url() + EDITOR).shows("a second person approves");
      owner
          .edit(owner.edited().replace("relevance", "price"))
          .press("Ask for approval")
          .shows("sortBy")
          .press("Ask for approval");
      looks.at("review-own", owner.shows("somebody else must approve it"));
      looks.at(
          "shops-with-requests",
          member
              .go(node.url() + "/shops")
              .shows(
                  "A change to shop.acme.test is waiting", "A change to eu.acme.test is waiting"));
      member
          .press("Review theme proposal-1")
          .type("A note", "Not by price")
          .press("Decline")
          .shows("Declined.");
      looks.at(
          "declined",
          owner.go(owner.page().url()).shows("member@acme.test answered", "Not by price"));
    }
  }

  @Test
  void aReviewIsShownAgainIfTheLiveShopMovesAndSaysWhatItWouldUndo() {
    try (Tab owner = signedIn("owner", "/shops")) {
      owner.press("Review theme spring-sale").shows("guest@acme.test asked", "from 24 to 48");
      Tab other = owner.another(node.url() + "/editor?shop=eu.acme.test").shows("Version 1");
      other
          .edit(other.edited().replace("\"perPage\": 24", "\"perPage\": 12"))
          .press("Review and save")
          .press("Save to live")
          .shows("Saved.");

      looks.at(
          "review-conflict",
          owner
              .press("Approve and deploy")
              .shows("Nothing was deployed", "from 12 to 48", "undoes these live changes"));
      owner.press("Approve, and undo those").shows("Approved.");
    }
  }

  @Test
  void aLinkToARequestOfAnotherWorkspaceLeadsThereAfterTheSwitch() {
    node.service()
        .put(
            SERVICE + "/accounts/globex/members/demo-owner-acme-test",
            Json.of("email", "owner@acme.test", "role", "MEMBER"))
        .is(201);
    try (Tab owner = signedIn("owner", "/shops")) {
      String review =
          owner
              .press("acme")
              .press("Review theme spring-sale")
              .shows("guest@acme.test asked")
              .page()
              .url();
      owner.go(node.url() + "/accounts").press("globex").shows("shop.globex.test");

      owner
          .go(review)
          .shows("in another workspace")
          .press("Switch to acme")
          .shows("guest@acme.test asked");
    }
  }

  @Test
  void anOwnerReviewsTheTeamGivesAnEndAndInvitesForAWhile() {
    try (Tab owner = signedIn("owner", "/team");
        Tab guest = signedIn("guest", "/team")) {
      guest.shows("Your membership has an end, so you cannot invite");
      looks.at(
          "member-end",
          owner.press("Change member@acme.test").type("Their membership ends on", "2099-01-31"));
      owner.press("Save").shows("Saved.", "2099");
      owner
          .type("Their email", "pat@shop.test")
          .type("For how many days", "14")
          .press("Create invite");
      looks.at(
          "team-review",
          owner.shows(
              "being mailed to pat@shop.test",
              "for 14 days",
              "Last signed in around",
              "No sign-in is recorded"));
      Child.await(
          "the mail",
          () -> node.anyone().get("/dev/mail").body().contains("as member, for 14 days"));
    }
  }

  private Tab signedIn(String name, String page) {
    Tab tab = Tab.open(node.url() + page);
    looks.watch(tab);
    return tab.signIn(name + "@acme.test", DemoData.PASSWORD);
  }
}
