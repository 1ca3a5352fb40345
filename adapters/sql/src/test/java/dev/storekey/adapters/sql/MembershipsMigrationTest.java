package dev.storekey.adapters.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.postgres.PostgresDatabase;
import dev.storekey.adapters.sql.schema.Migrations;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.contract.EarlierMemberships;
import dev.storekey.testing.host.TestPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;
import org.sqlite.SQLiteDataSource;

/** The migration that settles what 0.1.0 and 0.2.0 left in a membership's row. */
class MembershipsMigrationTest {
  @Test
  void onSqlite() throws SQLException {
    Path file = SqlStores.newFile();
    SQLiteDataSource source = new SQLiteDataSource();
    source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    fillBeforeTheMigration(Migrations.onSqlite(source));

    try (Store store = SqlStores.on(SqlStores.sqlite(file))) {
      EarlierMemberships.assertMigrated(store.membershipStates());
    }
  }

  @Test
  void onPostgresOnceNoNodeIsRunning() throws SQLException {
    PGSimpleDataSource source = new PGSimpleDataSource();
    String url = TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase());
    source.setUrl(url);
    fillBeforeTheMigration(Migrations.onPostgres(source));

    try (Connection node = source.getConnection()) {
      Queries.column(node, "INSERT INTO store_notes VALUES ('heartbeat', '')");
      CompletableFuture<Throwable> start =
          CompletableFuture.supplyAsync(
              () -> catchThrowable(() -> PostgresDatabase.open(new Secret(url), 2)));
      while (!start.isDone()) {
        Queries.column(node, "UPDATE store_notes SET content = random() WHERE name = 'heartbeat'");
        Queries.column(node, "SELECT pg_sleep(0.1)");
      }
      assertThat(start.join()).hasMessageContaining("stop every node");
      assertThat(Queries.column(node, "SELECT written_with FROM memberships")).hasSize(4);
    }

    try (Store store = SqlStores.on(PostgresDatabase.open(new Secret(url), 2))) {
      EarlierMemberships.assertMigrated(store.membershipStates());
    }
  }

  private static void fillBeforeTheMigration(Flyway migrations) throws SQLException {
    Flyway.configure().configuration(migrations.getConfiguration()).target("18").load().migrate();
    try (Connection connection = migrations.getConfiguration().getDataSource().getConnection()) {
      Queries.column(
          connection,
          "INSERT INTO accounts VALUES ('a', 'system-a', 'tenant_a', 'eu', 0, 'A', 0, 'ACTIVE', 0, '', 0, '')");
      Queries.column(
          connection,
          """
    INSERT INTO memberships (account_id, joined_at, confirmed_at, user_id, membership_id, role, status,
      awaits_group_until, written_with, last_confirmed_at, changed_at, shops, shops_of)
    VALUES ('a', 1, 9, 'waiting', 'm1', 'MEMBER', 'ACTIVE', 50, '', 0, 0, '*', ''),
      ('a', 1, 9, 'gone', 'm2', 'MERCH', 'REMOVED', 0, 'm2 4', 3, 4, 'a.test', 'm2'),
      ('a', 1, 9, 'back', 'm3', 'MERCH', 'ACTIVE', 0, 'm0 4', 3, 4, 'a.test', 'm0'),
      ('a', 1, 9, 'limited', 'm4', 'custom:r1:reader', 'ACTIVE', 0, 'm4 9', 3, 4, 'a.test', 'm4')
    """);
    }
  }
}
