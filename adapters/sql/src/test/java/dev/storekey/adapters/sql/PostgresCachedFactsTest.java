package dev.storekey.adapters.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.account.Role;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.PgBouncer;
import dev.storekey.testing.host.TestPostgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

class PostgresCachedFactsTest extends CachedFactsContract {
  private static final String NAME = TestPostgres.newDatabase();
  private static final String URL = TestPostgres.url(TestPostgres.PORT, NAME);
  private static final Database DATABASE = PostgresStoreTest.open(URL);
  private static final Store NODE = SqlStores.on(DATABASE);

  @Override
  Store node() {
    return NODE;
  }

  @Override
  Connection connect() throws SQLException {
    return DriverManager.getConnection(URL);
  }

  @Test
  void aRevocationThatCommitsAfterALaterOneIsSeenAndHoldsUpNoWriter() throws SQLException {
    assertThat(isRevoked()).isFalse();
    try (Connection slow = connect();
        Statement statement = slow.createStatement()) {
      slow.setAutoCommit(false);
      statement.execute(revocationOf(token));
      world.logIn(world.join(Role.MERCH));
      assertThat(isRevoked()).isFalse();

      slow.commit();
    }

    assertThat(isRevoked()).isTrue();
  }

  @Test
  void anAnswerThatArrivesAfterARevocationDoesNotPutTheOldRowBack() {
    WatchedDatabase watched = new WatchedDatabase(DATABASE);
    FactSource facts = SqlStores.on(watched).facts();
    Fact.OfAccount other = new Fact.OfAccount(world.account.id());
    assertThat(read(facts, other)).isPresent();
    watched.afterNextQuery.set(
        () -> {
          NODE.cliTokens().revoke(token.id(), Samples.NOW);
          assertThat(read(facts, other)).isPresent();
        });

    assertThat(read(facts, fact)).contains(token);

    assertThat(read(facts, fact)).contains(token.revokedAt(Samples.NOW));
  }

  @Test
  void aRevocationHoldsThoughItHasBeenPrunedFromTheLog() throws SQLException {
    assertThat(isRevoked()).isFalse();
    execute(revocationOf(token));

    // Another test's open transaction can hold the pruning back for a while.
    Child.await("the log to be pruned", this::pruneToNothing);

    assertThat(isRevoked()).isTrue();
  }

  @Test
  void aLongLogIsPrunedALittleAtEachBeat() throws SQLException {
    execute(
        "INSERT INTO access_changes SELECT '3', 'sessions', 'old', '' FROM generate_series(1, 50001)");
    execute("UPDATE access_log SET pruned_below = greatest(pruned_below, '4'), pruned_at = now()");

    try (Connection connection = connect()) {
      for (String left : List.of("1", "0")) {
        NODE.heartbeats().beat("a mark");
        assertThat(Queries.text(connection, "SELECT count(*) FROM access_changes WHERE xid = '3'"))
            .isEqualTo(left);
      }
    }
  }

  @Test
  void theMarksOfAnotherClusterInARestoredDumpHideNoRevocation() throws SQLException {
    execute("UPDATE access_log SET prune_next = '4000000000'");
    assertThat(isRevoked()).isFalse();
    execute(revocationOf(token));

    for (int prune = 0; prune < 2; prune++) {
      pruneToNothing();
    }

    assertThat(isRevoked()).isTrue();
    assertThat(read(fact)).isSameAs(read(fact));
  }

  @Test
  void aCrashOrAFailoverWhichEmptiesBothTablesDropsTheCache() throws SQLException {
    assertThat(isRevoked()).isFalse();
    execute(revocationOf(token));

    execute("DELETE FROM access_changes; DELETE FROM access_log");
    NODE.heartbeats().beat("a mark");

    assertThat(isRevoked()).isTrue();
    assertThat(read(fact)).isSameAs(read(fact));
  }

  @Test
  void emptyingATableDropsTheCache() throws SQLException {
    assertThat(read(fact)).isPresent();

    execute("TRUNCATE cli_tokens");

    assertThat(read(fact)).isEmpty();
  }

  @Test
  void aTransactionPoolerChangesNothing() throws SQLException {
    try (PgBouncer pooler = new PgBouncer(TestPostgres.PORT, 2);
        Store pooled =
            SqlStores.on(
                PostgresStoreTest.open(
                    TestPostgres.url(pooler.port, NAME) + "&prepareThreshold=0"))) {
      assertThat(read(pooled.facts(), fact)).isSameAs(read(pooled.facts(), fact));

      execute(revocationOf(token));

      assertThat(read(pooled.facts(), fact).orElseThrow().revokedAt()).isNotNull();
    }
  }

  private boolean pruneToNothing() {
    try (Connection connection = connect()) {
      execute("UPDATE access_log SET pruned_at = now() - interval '2 minutes'");
      NODE.heartbeats().beat("a mark");
      return Queries.text(connection, "SELECT count(*) FROM access_changes").equals("0");
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }
}
