package dev.storekey.adapters.sql;

import dev.storekey.adapters.sql.postgres.PostgresDatabase;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.host.TestPostgres;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;

/**
 * What {@code testing/bench/provision} runs. Provisions in a database of about ten tenants and in
 * one of about a thousand take turns, so whatever else the machine does slows both alike.
 */
public final class ProvisionBench {
  private static final int LARGE = 1000;
  private static final int ROUNDS = 10;
  private static final int TURNS = 10;
  private static final int WARM_UP = 5;

  /** A connection slows with each schema that it makes, so its age is told apart. */
  private static final List<String> CASES =
      List.of("10th tenant", "1000th, connection as new", "1000th, connection made most");

  private ProvisionBench() {}

  public static void main(String[] arguments) throws SQLException {
    Logger.getLogger("").setLevel(Level.WARNING);
    String crowded = TestPostgres.newDatabase();
    List<double[]> turns = new ArrayList<>();
    try (Store old = open(crowded)) {
      World veteran = filled(old, LARGE - ROUNDS * (WARM_UP + 2 * TURNS) / 2);
      for (int round = 0; round < ROUNDS; round++) {
        try (Store small = open(TestPostgres.newDatabase());
            Store large = open(crowded)) {
          List<World> cases = List.of(filled(small, WARM_UP), filled(large, WARM_UP), veteran);
          for (int i = 0; i < TURNS; i++) {
            turns.add(measure(cases, turns.size()));
          }
        }
      }
    }
    IntStream.range(0, CASES.size()).forEach(which -> report(which, turns));
  }

  private static Store open(String database) throws SQLException {
    return SqlStores.on(
        PostgresDatabase.open(new Secret(TestPostgres.url(TestPostgres.PORT, database)), 1));
  }

  /** A world comes with its first tenant. */
  private static World filled(Store store, int tenants) {
    World world = new World(store);
    IntStream.range(1, tenants).forEach(any -> millisToProvision(world));
    return world;
  }

  /** One provision in each case. The order rotates, so that none is always first. */
  private static double[] measure(List<World> cases, int turn) {
    double[] millis = new double[cases.size()];
    for (int i = 0; i < millis.length; i++) {
      int which = (turn + i) % millis.length;
      millis[which] = millisToProvision(cases.get(which));
    }
    return millis;
  }

  private static double millisToProvision(World world) {
    ProvisionAccount.Order order =
        new ProvisionAccount.Order(
            new AccountId(Samples.unique("bench-")), Samples.person(), null, null);
    long start = System.nanoTime();
    world.the(ProvisionAccount.class).provision(world.operator, order);
    return (System.nanoTime() - start) / 1e6;
  }

  private static void report(int which, List<double[]> turns) {
    double[] millis = turns.stream().mapToDouble(turn -> turn[which]).sorted().toArray();
    double[] ratios = turns.stream().mapToDouble(turn -> turn[which] / turn[0]).sorted().toArray();
    int count = turns.size();
    System.out.printf(
        Locale.ROOT,
        "%-30s %5.1f ms   ratio %.2f   quartiles %.2f to %.2f%n",
        CASES.get(which),
        millis[count / 2],
        ratios[count / 2],
        ratios[count / 4],
        ratios[3 * count / 4]);
  }
}
