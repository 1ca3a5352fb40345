package dev.storekey.bootstrap.platform;

import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SHOPS;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Looks;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Receiver;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.standin.StandInProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The operator's pages, in a browser. */
class OperatorPagesIT {
  private static final String ODD = "<b>Söhne & \"co\" #1?";

  private final Looks looks = new Looks();

  @Test
  void anOperatorFindsSuspendsExportsAndDeletesAnAccount() throws IOException {
    try (Receiver receiver = new Receiver();
        StandInProvider provider = new StandInProvider();
        Node node = Node.dev().set(receiver.settings()).start();
        Tab tab = Tab.open(node.url());
        Tab merchant = Tab.open(node.url())) {
      receiver.answer = event -> event.at("/data/account_id").asText().equals("globex") ? 503 : 204;
      node.service().post("/tenants/provision", Json.of("group_name", ODD)).is(201);
      node.service()
          .post(
              SERVICE + "/accounts/globex/legacy-keys",
              Json.of("key", "old-key", "name", "ERP", "scope", "read"))
          .is(201);
      node.anyone().as("old-key").get(SHOPS).is(200);
      node.service()
          .put(
              SERVICE + "/accounts/acme/sso",
              Json.of(
                  "issuer",
                  provider.server.url(),
                  "client_id",
                  "storekey",
                  "domains",
                  List.of("acme.test")))
          .is(201);
      looks.watch(tab);
      looks.watch(merchant);
      signIn(merchant, "owner@acme.test")
          .shows("Choose a shop")
          .go(node.url() + "/operator")
          .shows("Not found");

      looks.at("operator", signIn(tab, "operator@storekey.test").shows("globex", ODD));
      tab.press(ODD)
          .press("Suspend")
          .shows("Suspended.", "Type " + ODD)
          .press("Resume")
          .shows("Resumed.");
      tab.press("Operator")
          .type("The start of an id", "eu.acme.test")
          .press("Search")
          .page()
          .waitForURL("**q=eu**");
      looks.at(
          "operator-account",
          tab.press("acme").shows("agency@acme.test", "Acme Europe", provider.server.url()));
      looks.at("operator-suspended", tab.press("Suspend").shows("Suspended."));
      looks.at(
          "suspended", merchant.go(node.url() + "/shops").shows("This workspace is suspended"));
      merchant.press("Sign out").shows("Continue with single sign-on");
      assertThat(Files.readAllLines(tab.page().waitForDownload(() -> tab.press("Export")).path()))
          .anyMatch(
              line ->
                  line.contains("account.suspended")
                      && line.contains("user:demo-operator-storekey-test"));
      tab.type("to confirm", "globex").press("Delete for ever").shows("Nothing was deleted");
      tab.type("to confirm", "acme").press("Delete for ever").shows("is being deleted");
      tab.go(node.url() + "/operator/account?id=platform").shows("cannot be suspended");

      looks.at(
          "operator-legacy",
          tab.press("Operator")
              .press("API keys")
              .shows("The busiest day had 1", "globex", "Not ready to deny"));
      Child.await(
          "a failed post",
          () ->
              tab.go(node.url() + "/operator/webhooks").page().content().contains("answered 503"));
      looks.at("operator-webhooks", tab.shows("globex", "1 waiting"));
      assertThat(node.service().get("/prometheus").body())
          .containsPattern("storekey_webhook_backlog [1-9]")
          .containsPattern("outcome=\"failed\"} [1-9]");
      Child.await(
          "the deletion", () -> node.service().get(SERVICE + "/accounts/acme").status() == 404);
    }
    assertThat(looks.faults).isEmpty();
  }

  @Test
  void anOperatorFindsAPersonLooksThroughTheirWorkspaceAndRemovesThem() {
    try (Node node = Node.dev().start();
        Tab tab = Tab.open(node.url())) {
      node.service()
          .post(
              SERVICE + "/accounts/acme/invites",
              Json.of("email", "guest@acme.test", "role", "MERCH"))
          .is(200);
      looks.watch(tab);
      signIn(tab, "operator@storekey.test").press("Operator").press("People");
      looks.at(
          "operator-people",
          tab.type("A whole email address", "MERCH@acme.test")
              .press("Search")
              .shows("Remove everywhere"));
      tab.press("acme").shows("A guest until");
      tab.type("Name", ODD).press("Rename").shows("The name is saved", ODD);
      looks.at("operator-invites", tab.press("Invites").shows("guest@acme.test"));
      tab.go(node.url() + "/tokens").type("Name", "Nightly").press("Create token").shows("mqsft_");
      looks.at(
          "operator-tokens",
          tab.go(node.url() + "/operator/tokens?id=platform").shows("Nightly", "Expires"));
      tab.go(node.url() + "/operator/account?id=acme");
      looks.at(
          "operator-roles",
          tab.press("Roles")
              .type("Name", "auditor")
              .press("Create role")
              .shows("The role is created"));
      looks.at(
          "operator-trail",
          tab.press("Audit trail")
              .shows("created the role auditor", "Your platform, with the key"));
      tab.press("Operator")
          .type("The start of an id", "merch@acme.test")
          .press("Search")
          .press("Find the workspaces of");
      tab.page().onDialog(Dialog::accept);
      tab.press("Remove everywhere")
          .shows("Removed from every workspace", "No workspace has that person");
    }
  }

  private static Tab signIn(Tab tab, String email) {
    return tab.press("Continue with single sign-on").signIn(email, "storekey-demo");
  }
}
