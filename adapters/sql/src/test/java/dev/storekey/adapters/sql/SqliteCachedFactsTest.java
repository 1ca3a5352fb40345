package dev.storekey.adapters.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.LocalFacts;
import dev.storekey.application.port.store.Store;
import dev.storekey.testing.Samples;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SqliteCachedFactsTest extends CachedFactsContract {
  private static final Path FILE = SqlStores.newFile();
  private static final Store NODE = SqlStores.on(SqlStores.sqlite(FILE));

  @Override
  Store node() {
    return NODE;
  }

  @Override
  Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + FILE.toUri());
  }

  @Test
  void aReadThatBeganBeforeARevocationDoesNotPutTheOldRowBack() {
    ((LocalFacts) NODE.facts())
        .inOneRead(
            early -> {
              CompletableFuture.runAsync(
                      () -> {
                        NODE.cliTokens().revoke(token.id(), Samples.NOW);
                        assertThat(read(new Fact.OfAccount(world.account.id()))).isPresent();
                      })
                  .join();
              assertThat(early.get(fact)).contains(token);
            });

    assertThat(isRevoked()).isTrue();
  }

  @Test
  void aRevocationHoldsThoughTheLogHasPrunedItself() throws SQLException {
    assertThat(isRevoked()).isFalse();
    execute(revocationOf(token));

    execute(
        "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 12000) INSERT INTO access_changes (table_name, key1, key2) SELECT 'sessions', 'another', '' FROM n");

    assertThat(isRevoked()).isTrue();
    try (Connection connection = connect()) {
      assertThat(Integer.parseInt(Queries.text(connection, "SELECT count(*) FROM access_changes")))
          .isBetween(10_000, 11_000);
    }
  }

  @Test
  void aRestoreThatUsesTheLastNumberAgainIsNoticed() throws SQLException {
    assertThat(isRevoked()).isFalse();

    execute("DELETE FROM access_changes WHERE seq = (SELECT max(seq) FROM access_changes)");
    execute(revocationOf(token));

    assertThat(isRevoked()).isTrue();
  }

  @Test
  void nothingIsKeptWhileTheLogIsEmpty() throws SQLException {
    execute("DELETE FROM access_changes");
    assertThat(isRevoked()).isFalse();

    execute(revocationOf(token));
    execute("DELETE FROM access_changes");

    assertThat(isRevoked()).isTrue();
  }

  @Test
  void anAccountThatIsReplacedIsDroppedUnderItsOldIdToo() throws SQLException {
    Fact.OfAccountBySystemId old = new Fact.OfAccountBySystemId(world.account.systemId());
    assertThat(read(old)).isPresent();

    replace(
        "accounts",
        "account_id = '" + world.account.id().value() + "'",
        "system_account_id = '" + Samples.account().systemId().value() + "'");

    assertThat(read(old)).isEmpty();
  }

  @Test
  void aTokenThatIsReplacedIsDropped() throws SQLException {
    assertThat(isRevoked()).isFalse();

    replace("cli_tokens", "token_id = '" + token.id().value() + "'", "revoked_at = 1");

    assertThat(isRevoked()).isTrue();
  }

  private void replace(String table, String row, String change) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE TEMP TABLE copy AS SELECT * FROM %s WHERE %s".formatted(table, row));
      statement.execute("UPDATE copy SET " + change);
      statement.execute("INSERT OR REPLACE INTO %s SELECT * FROM copy".formatted(table));
    }
  }
}
