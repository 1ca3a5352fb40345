package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.ECKey;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.bootstrap.harness.Cable;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.Race;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Two nodes under load, while the second's link to the store is cut or frozen, and restored. */
@ParameterizedClass
@EnumSource
class PartitionIT {
  private static final int OUTAGES = Run.size(2, 20);

  private static final ECKey STRANGERS_KEY = KeyRing.generate().current();

  private final Random random = new Random(Run.SEED);
  private final Cluster.Backend backend;
  private final Cluster cluster;
  private final Observer observer;
  private final Rotations keys;

  PartitionIT(Cluster.Backend backend) {
    this.backend = backend;
    cluster = Cluster.on(backend);
    observer = new Observer(List.of(cluster.first, cluster.second));
    keys = new Rotations(observer);
  }

  @AfterParameterizedClassInvocation
  static void stopTheNodes() {
    Cluster.stopAll();
  }

  @Test
  void nothingIsAdmittedAfterItsRevocationWasAcknowledged() {
    Writes writes = new Writes(observer);
    try (Load load = new Load(observer, writes, random)) {
      load.await(
          "every kind of revocation",
          () -> observer.history.refusalsDemanded().keySet().containsAll(Writes.KINDS));
      for (int outage = 0; outage < OUTAGES; outage++) {
        cutOff(
            load,
            outage % 2 == 0 ? Cable.State.CUT : Cable.State.FROZEN,
            /* killSwitch= */ outage % 3 == 1);
        load.awaitRounds(Run.size(0, 12));
      }
    }

    long settled = System.nanoTime();
    observer.checkEverywhere(observer.newest(Integer.MAX_VALUE));

    History history = observer.history;
    assertThat(history.violations()).isEmpty();
    assertThat(history.checks().filter(check -> check.sent() > settled))
        .anyMatch(History.Check::admitted)
        .anyMatch(History.Check::refused);
    assertThat(history.refusalsDemanded()).containsKey("key");
    assertThat(writes.ledger.missing()).isEmpty();
    assertThat(writes.ledger.chainIsIntact()).isTrue();
    observer.nodes.forEach(node -> assertThat(node.log()).doesNotContain("\"ERROR\""));
    Run.report(
        "%s, %d outages: %s; %s; a dropped key last passed %.1f s after its rotation"
            .formatted(
                backend, OUTAGES, history.summary(), writes.ledger.summary(), longestLag() / 1e9));
  }

  /**
   * During each outage the keys rotate, and the first node revokes a token that the second has
   * admitted.
   */
  private void cutOff(Load load, Cable.State outage, boolean killSwitch) {
    Client owner = cluster.merchant().session("OWNER");
    Client token = Merchant.mint(owner);
    String ground = "token " + Merchant.idOf(token);
    Observer.Credential doomed = new Observer.Credential(ground, token, "", Set.of(ground));
    load.await(
        "the second node to admit it", () -> token.at(cluster.second).get(CHECK).status() == 200);
    observer.watch(doomed);

    cluster.cable.set(outage);
    try {
      load.await(
          "the revocation",
          () -> tryToRevoke(ground, () -> owner.delete(TOKENS + "/" + Merchant.idOf(token))));
      // The kill switch is kept in the store, which the second node cannot reach.
      keys.rotate(killSwitch ? cluster.first : Run.pick(random, observer.nodes), killSwitch);
      assertThat(observer.check(doomed, cluster.second)).as("while it is cut off").isEqualTo(503);
      Run.pause(random.nextInt(Run.size(1, 3000)));
    } finally {
      cluster.cable.set(Cable.State.CONNECTED);
    }
    load.await(
        "the second node to recover",
        () ->
            Race.of(16, i -> observer.check(doomed, cluster.second)).stream()
                .noneMatch(status -> status == 503));
    // Or the next login might be under a key that is about to go.
    load.await(
        "both to have the new key",
        () -> {
          if (!Run.LONG) {
            hastenReloads(owner);
          }
          return Rotations.currentAt(cluster.first) == Rotations.currentAt(cluster.second);
        });
  }

  /** A JWT that names an unknown key makes a node reload its keys before its timer would. */
  private void hastenReloads(Client session) {
    String jwt =
        Issuer.sign(Json.claimsOf(session.credential()).toString(), STRANGERS_KEY, "999-unknown");
    observer.nodes.forEach(node -> node.anyone().as(jwt).get(CHECK));
  }

  /**
   * A frozen node can hold the token's row, to note its use, until PostgreSQL ends its transaction.
   */
  private boolean tryToRevoke(String ground, Supplier<Reply> request) {
    try {
      observer.revoke(List.of(ground), Duration.ZERO, cluster.first, request);
      return true;
    } catch (Observer.Unacknowledged e) {
      return false;
    }
  }

  private long longestLag() {
    return observer
        .history
        .checks()
        .filter(History.Check::admitted)
        .flatMap(
            check ->
                observer
                    .history
                    .against(check)
                    .filter(revocation -> revocation.acknowledged() < check.sent())
                    .map(revocation -> check.sent() - revocation.acknowledged()))
        .reduce(0L, Math::max);
  }
}
