package dev.storekey.interop;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Cable;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.PgBouncer;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * A primary crashes under load, and its streaming replica is promoted. One node knows both hosts.
 * One has an address that moves to the replica, and one is behind PgBouncer, whose address moves.
 */
class FailoverIT {
  @AutoClose private final Postgres primary = Postgres.primary();
  @AutoClose private final Postgres replica = primary.newReplica();
  @AutoClose private final Cable moving = new Cable(primary.port);
  @AutoClose private final PgBouncer bouncer = new PgBouncer(moving.port(), 10);

  private final List<Node> nodes =
      Nodes.on(
          Postgres.address(replica.port, primary.port),
          Postgres.address(moving.port()),
          Postgres.address(bouncer.port));
  private final ExecutorService load = Executors.newCachedThreadPool();

  private final Merchant acme = new Merchant(nodes.get(0), Nodes.ISSUER);
  private final Client owner = acme.session("OWNER");

  @AfterEach
  void stop() {
    load.shutdownNow();
    nodes.forEach(Node::close);
  }

  @Test
  void noCheckIsDecidedOnTheReplicaAndServiceReturnsByItself() throws Exception {
    Client live = Merchant.mint(owner);
    Client revoked = Merchant.mint(owner);
    Client unseen = Merchant.mint(owner);
    Client later = Merchant.mint(owner);
    List.of(revoked, unseen, later).forEach(this::putInEveryCache);
    String lsn = primary.query("SELECT pg_current_wal_lsn()");
    Child.await(
        "the replica",
        () -> replica.query("SELECT pg_last_wal_replay_lsn() >= '" + lsn + "'").equals("t"));
    // From here on the replica receives each change and applies none, so its answers would be
    // wrong.
    replica.query("SELECT pg_wal_replay_pause()");
    owner.delete(TOKENS + "/" + Merchant.idOf(revoked)).is(204);
    Client unknownToReplica = Merchant.mint(owner);
    assertThat(
            replica.query(
                "SELECT count(*) FROM cli_tokens WHERE revoked_at IS NULL AND token_id = '"
                    + Merchant.idOf(revoked)
                    + "'"))
        .isEqualTo("1");
    Future<Set<Integer>> wrongIfAdmitted = repeat(node -> revoked.at(node).get(CHECK));
    Future<Set<Integer>> wrongIfRefused = repeat(node -> unknownToReplica.at(node).get(CHECK));
    Queue<String> saved = new ConcurrentLinkedQueue<>();
    Future<Set<Integer>> saves = repeat(node -> save(node, saved));
    Child.await("some load", () -> saved.size() >= 30);

    // A revocation that no node has read of by the crash, which takes the log of changes with it.
    primary.query(
        "UPDATE cli_tokens SET revoked_at = 1 WHERE token_id = '%s'; DELETE FROM access_changes WHERE xid = pg_current_xact_id()"
            .formatted(Merchant.idOf(unseen)));
    primary.crash();
    moving.moveTo(replica.port);

    for (Node node : nodes) {
      node.process().awaitOutput("to no primary");
      live.at(node).get(CHECK).isRefused(503, "store_unavailable");
      owner.at(node).get(TOKENS).isRefused(503, "store_unavailable");
      node.anyone().get("/health/readiness").is(503);
      assertThat(node.diagnosis(2))
          .containsPattern("FAIL  Store: STOREKEY_DATABASE_URL .*to no primary");
    }

    // A query that waited would be cancelled if the backlog removes rows that it could see.
    replica.query("SELECT pg_promote(wait => false)");

    for (Node node : nodes) {
      Child.await(
          "service to return",
          () -> live.at(node).get(CHECK).status() == 200 && save(node, saved).status() == 200);
    }
    nodes.forEach(node -> unseen.at(node).get(CHECK).isRefused(401, "credential_revoked"));
    nodes.forEach(node -> later.at(node).get(CHECK).is(200));
    owner.delete(TOKENS + "/" + Merchant.idOf(later)).is(204);
    nodes.forEach(node -> later.at(node).get(CHECK).isRefused(401, "credential_revoked"));
    int soFar = saved.size();
    Child.await("more load", () -> saved.size() >= soFar + 30);
    load.shutdown();
    assertThat(wrongIfAdmitted.get()).containsOnly(401, 503);
    assertThat(wrongIfRefused.get()).containsOnly(200, 503);
    assertThat(saves.get()).containsOnly(200, 503);
    assertThat(saved)
        .allSatisfy(
            theme ->
                assertThat(
                        owner.get(acme.settings() + "?theme_id=" + theme).is(200).text("version"))
                    .isEqualTo("1"));
    assertThat(owner.get(AUDIT + "/verify").is(200).text("intact")).isEqualTo("true");
  }

  /** A token's first use is written soon afterwards, which drops it from the caches once more. */
  private void putInEveryCache(Client token) {
    token.get(CHECK).is(200);
    Child.await(
        "its use to be recorded",
        () ->
            primary
                .query(
                    "SELECT last_used_at > 0 FROM cli_tokens WHERE token_id = '%s'"
                        .formatted(Merchant.idOf(token)))
                .equals("t"));
    nodes.forEach(node -> token.at(node).get(CHECK).is(200));
  }

  private Reply save(Node node, Queue<String> acknowledged) {
    String theme = Samples.unique("");
    Reply reply =
        owner.at(node).post(acme.settings() + "?theme_id=" + theme, Json.of("settings", Map.of()));
    if (reply.status() == 200) {
      acknowledged.add(theme);
    }
    return reply;
  }

  /** Sends a request to each node in turn until the load is shut down, and gives the statuses. */
  private Future<Set<Integer>> repeat(Function<Node, Reply> request) {
    return load.submit(
        () -> {
          Set<Integer> statuses = new TreeSet<>();
          while (!load.isShutdown()) {
            nodes.forEach(node -> statuses.add(request.apply(node).status()));
          }
          return statuses;
        });
  }
}
