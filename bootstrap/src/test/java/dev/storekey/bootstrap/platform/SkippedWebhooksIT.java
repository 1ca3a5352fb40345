package dev.storekey.bootstrap.platform;

import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Looks;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Receiver;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Webhooks that were given up on, from the failure to their delivery. */
class SkippedWebhooksIT {
  private static final String SKIPPED = SERVICE + "/webhooks/skipped";

  @AutoClose private final Receiver receiver = new Receiver();
  private final Looks looks = new Looks();

  @Test
  void anOperatorSeesWhatWasSkippedAndSendsItAgain() throws SQLException {
    try (Node node = withTwoSkipped(Node.dev());
        Tab tab = Tab.open(node.url())) {
      looks.watch(tab);
      tab.press("Continue with single sign-on")
          .signIn("operator@storekey.test", "storekey-demo")
          .press("Operator")
          .press("Webhooks");
      looks.at(
          "operator-skipped",
          tab.shows("Some were skipped", "initech", "shop.added", "answered 503"));
      tab.press("Send all again").shows("Sending stopped at");

      receiver.answer = any -> 204;
      tab.press("Send all again").shows("The receiver accepted it all");

      assertThat(receiver.eventsOf("initech")).containsExactly("2 shop.added", "3 shop.added");
      assertThat(tab.page().content()).doesNotContain("Some were skipped");
    }
    assertThat(looks.faults).isEmpty();
  }

  @Test
  void theServiceApiListsDiscardsAndResendsThem() throws SQLException {
    try (Node node = withTwoSkipped(Node.serving(ISSUER))) {
      Client service = node.service();
      Reply listed = service.get(SKIPPED);
      service.post(SKIPPED + "/resend", Json.of()).isRefused(502, "upstream_unavailable");

      receiver.answer =
          event -> event.at("/data/system_account_id").asText().equals("1042") ? 204 : 400;
      service.delete(SKIPPED + "/" + listed.each("webhooks", "webhook_id").get(0)).is(204);

      assertThat(service.post(SKIPPED + "/resend", Json.of()).is(200).body())
          .isEqualTo("{\"sent\":1,\"more\":false}");
      assertThat(receiver.eventsOf("initech")).containsExactly("3 shop.added");
    }
  }

  /** The events are made 72 hours older while the node is stopped. */
  private Node withTwoSkipped(Node node) throws SQLException {
    receiver.answer = event -> event.at("/data/account_id").asText().equals("initech") ? 503 : 204;
    Client service =
        node.onSqlite()
            .set(receiver.settings())
            .set("STOREKEY_WEBHOOK_EVENTS", "shop.*")
            .start()
            .service();
    service
        .post("/tenants/provision", Json.of("group_name", "initech", "system_account_id", "1042"))
        .is(201);
    Stream.of("a", "b")
        .forEach(
            shop ->
                service
                    .put(SERVICE + "/accounts/initech/shops/" + shop + ".initech.test", null)
                    .is(201));
    node.close();
    try (Connection file =
            DriverManager.getConnection(
                "jdbc:sqlite:" + node.folder.resolve(".storekey/storekey.db"));
        Statement statement = file.createStatement()) {
      statement.execute("UPDATE audit_events SET happened_at = happened_at - 72 * 3600 * 1000");
      statement.execute("UPDATE webhook_backlogs SET due_at = 0");
    }
    node.start();
    Child.await(
        "the events to be skipped",
        () -> node.service().get(SKIPPED).each("webhooks", "seq").size() == 2);
    return node;
  }
}
