package dev.storekey.adapters.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.postgres.PostgresDatabase;
import dev.storekey.adapters.sql.schema.Migrations;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.testing.host.TestPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;
import org.sqlite.SQLiteDataSource;

/** 0.1.0 recorded who removed a key or a shop only in the audit trail. */
class RemovalsMigrationTest {
  private static final LegacyKeyId KEY = LegacyKeyId.of(new Secret("an old key"));

  @Test
  void onSqlite() throws SQLException {
    Path file = SqlStores.newFile();
    SQLiteDataSource source = new SQLiteDataSource();
    source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    fillBeforeTheMigration(Migrations.onSqlite(source));

    assertRemovalsAreKnown(SqlStores.sqlite(file));
  }

  @Test
  void onPostgres() throws SQLException {
    PGSimpleDataSource source = new PGSimpleDataSource();
    String url = TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase());
    source.setUrl(url);
    fillBeforeTheMigration(Migrations.onPostgres(source));

    assertRemovalsAreKnown(PostgresDatabase.open(new Secret(url), 2));
  }

  private static void fillBeforeTheMigration(Flyway migrations) throws SQLException {
    Flyway.configure().configuration(migrations.getConfiguration()).target("12").load().migrate();
    String event =
        "INSERT INTO audit_events VALUES ('%s', %d, %d, 'service', NULL, NULL, '%s', '%s', '')";
    try (Connection connection = migrations.getConfiguration().getDataSource().getConnection()) {
      for (String statement :
          List.of(
              "INSERT INTO accounts VALUES ('a', 'system-a', 'tenant_a', 'eu', 0, 'A', 0), ('b', 'system-b', 'tenant_b', 'eu', 0, 'B', 0)",
              "INSERT INTO known_domains VALUES ('gone.test')",
              "INSERT INTO shop_profiles VALUES ('of-a-removed-shop', '', 1)",
              event.formatted("a", 1, 1, Action.LEGACY_KEY_REMOVED.code(), KEY.value()),
              event.formatted("a", 2, 9, Action.SHOP_REMOVED.code(), "gone.test"),
              event.formatted("b", 1, 5, Action.SHOP_REMOVED.code(), "gone.test"))) {
        Queries.column(connection, statement);
      }
    }
  }

  private static void assertRemovalsAreKnown(Database database) {
    try (Store store = SqlStores.on(database)) {
      SystemAccountId owner = new SystemAccountId("system-a");
      assertThat(store.dumps().all().takeWhile(record -> !(record instanceof Stored.TrailEntry)))
          .filteredOn(record -> !(record instanceof Stored.AccountState))
          .containsExactly(
              new Stored.RemovedKey(KEY, owner),
              new Stored.KnownDomain(new ShopDomain("gone.test"), owner));
    }
  }
}
