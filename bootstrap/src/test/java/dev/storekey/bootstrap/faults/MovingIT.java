package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.postgres.PostgresDatabase;
import dev.storekey.bootstrap.harness.Admin;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Receiver;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.Dynalite;
import dev.storekey.testing.host.TestPostgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * From a spreadsheet to an installation, and from one machine to many, with a kill -9 at each step.
 */
@Tag("long")
class MovingIT {
  private static final int KEYS = 600;

  @Test
  void aPlatformIsImportedAndMovedThroughEveryStoreWithNobodyLoggedOut() throws Exception {
    try (Receiver receiver = new Receiver();
        Node node =
            Node.serving(ISSUER)
                .packaged()
                .set(receiver.settings())
                .set("STOREKEY_WEBHOOK_EVENTS", "account.*")) {
      Merchant doomed = new Merchant(node.start(), ISSUER);
      killDuringAnImportADeletionAndADelivery(node, receiver, doomed);

      node.start();
      String output = new Admin(node).exits(0, "import", "platform.csv");
      assertThat(output)
          .contains("ada@a0.test  " + node.url() + "/invite?token=", "Imported 601 of 601")
          .doesNotContain("old-key-");
      assertThat(node.service().get(SERVICE + "/legacy").each("accounts", "account_id"))
          .containsExactly("a0", "a1", "a2");
      Merchant acme = new Merchant(node, ISSUER);
      Client owner = acme.session("OWNER");
      Client revoked = Merchant.mint(owner);
      owner.delete(TOKENS + "/" + Merchant.idOf(revoked)).is(204);
      Client token = Merchant.mint(owner);
      String head = owner.get(STOREFRONT + "/audit/verify").text("head");
      assertThat(failureOf(node.run("dump", "early.jsonl"))).contains("in use by a running server");
      Child.await(
          "the deletion's event", () -> receiver.eventsOf(doomed.id).contains("6 account.deleted"));
      assertThat(receiver.eventsOf(doomed.id)).contains("4 account.suspended");
      node.close();

      String database = TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase());
      succeed(node.run("dump", "one.jsonl"));
      node.set("STOREKEY_STORE", "postgres")
          .set("STOREKEY_DATABASE_URL", database)
          .set("STOREKEY_KEY_FILE", node.folder.resolve(".storekey/keys.json").toString());
      killDuringALoad(node, database);
      assertThat(node.refusalToStart()).contains("half loaded");
      succeed(node.run("load", "one.jsonl"));
      succeed(node.run("dump", "two.jsonl"));
      node.set(Cluster.AWS_IDENTITY)
          .set("STOREKEY_STORE", "dynamodb")
          .set("STOREKEY_DYNAMODB_TABLE", Samples.unique("moved-"))
          .set("STOREKEY_DYNAMODB_ENDPOINT", "http://127.0.0.1:" + Dynalite.PORT);
      succeed(node.run("load", "two.jsonl"));
      node.start();

      assertThat(owner.get(STOREFRONT + "/audit/verify").text("head")).isEqualTo(head);
      token.get(CHECK + "?shop=" + acme.shop).is(200);
      revoked.get(CHECK).isRefused(401, "credential_revoked");
      node.anyone().as("old-key-" + (KEYS - 1)).get(CHECK).is(200);
      assertThat(
              node.service()
                  .get(SERVICE + "/accounts/a0/legacy-keys?limit=1000")
                  .each("keys", "key_id"))
          .hasSize(KEYS / 3);
      node.service()
          .post(
              "/tenants/provision",
              Json.of("group_name", "x", "system_account_id", doomed.systemId))
          .isRefused(409, "name_taken");
    }
  }

  private static void killDuringAnImportADeletionAndADelivery(
      Node node, Receiver receiver, Merchant doomed) {
    AtomicBoolean posting = new AtomicBoolean();
    receiver.answer =
        event -> {
          if (event.get("type").asText().equals("account.suspended") && !posting.getAndSet(true)) {
            node.process().exitCode();
            return 500;
          }
          return 204;
        };
    node.service().put(doomed.path + "/status", Json.of("status", "SUSPENDED")).is(200);
    node.service().delete(doomed.path).is(202);
    Child.await("a post", posting::get);
    Child.write(
        node.folder.resolve("platform.csv"),
        "account_id;email;role;key;key_scope\na0;ada@a0.test;owner;;\n"
            + IntStream.range(0, KEYS)
                .mapToObj(i -> "a" + i % 3 + ";;;old-key-" + i + ";read_write")
                .collect(joining("\n")));
    Child importing = new Admin(node).start("import", "platform.csv");
    Child.await(
        "the first rows", () -> node.service().get(SERVICE + "/accounts/a2").status() == 200);
    node.close();
    assertThat(importing.exitCode()).as(importing.output()).isEqualTo(5);
    assertThat(importing.output()).contains("Run it again");
  }

  /** A lock on a table that comes late in the dump holds the load there. */
  private static void killDuringALoad(Node node, String database) throws SQLException {
    PostgresDatabase.open(new Secret(database), 1).close();
    try (Connection connection = DriverManager.getConnection(database);
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute("LOCK TABLE audit_events IN SHARE MODE");
      try (Child load = node.run("load", "one.jsonl")) {
        Child.await("the load to be held up", () -> isWaitedFor(statement));
        assertThat(load.output()).doesNotContain("storekey:");
      }
    }
  }

  private static boolean isWaitedFor(Statement statement) {
    try (ResultSet waiting =
        statement.executeQuery(
            "SELECT 1 FROM pg_locks WHERE NOT granted AND relation = 'audit_events'::regclass")) {
      return waiting.next();
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  private static void succeed(Child command) {
    assertThat(command.exitCode()).as(command.output()).isZero();
  }

  private static String failureOf(Child command) {
    assertThat(command.exitCode()).as(command.output()).isEqualTo(2);
    return command.output();
  }
}
