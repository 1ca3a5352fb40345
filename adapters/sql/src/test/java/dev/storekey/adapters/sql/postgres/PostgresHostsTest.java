package dev.storekey.adapters.sql.postgres;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.storekey.adapters.sql.PostgresStoreTest;
import dev.storekey.adapters.sql.SqlStores;
import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.PgBouncer;
import dev.storekey.testing.host.TestPostgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.api.FlywayException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What hosted databases do: a pooler in between, a server that turns read-only, a user with few
 * rights.
 */
class PostgresHostsTest {
  private static final String SESSION =
      "SELECT concat_ws(' ', current_setting('search_path'), current_setting('statement_timeout'), current_setting('idle_in_transaction_session_timeout'),"
          + " current_setting('default_transaction_isolation'), current_setting('role'), (SELECT count(*) FROM pg_prepared_statements),"
          + " (SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()))";

  private final String name = TestPostgres.newDatabase();

  @Test
  void nodesShareOneSessionBehindPgBouncerAndLeaveNothingOnIt() throws SQLException {
    run(
        TestPostgres.PORT,
        "ALTER DATABASE " + name + " SET default_transaction_isolation = 'serializable'");
    try (PgBouncer bouncer = new PgBouncer(TestPostgres.PORT, 1)) {
      List<String> untouched = run(bouncer.port, SESSION);

      List<Store> nodes =
          Race.of(2, i -> PostgresStoreTest.open(TestPostgres.url(bouncer.port, name))).stream()
              .map(SqlStores::on)
              .toList();
      for (Store node : nodes) {
        World world = new World(node);
        for (int i = 0; i < 8; i++) {
          world.save(world.signedIn(Role.OWNER), Target.LIVE, "{}", null);
        }
      }

      assertThat(run(bouncer.port, SESSION)).isEqualTo(untouched);
      nodes.forEach(Store::close);
    }
  }

  @Test
  void connectionsThatComeToLeadToAReadOnlyServerDecideNothingAndAreDropped() throws SQLException {
    try (PgBouncer bouncer = new PgBouncer(TestPostgres.PORT, 1);
        Store store = SqlStores.on(PostgresStoreTest.open(TestPostgres.url(bouncer.port, name)))) {
      World world = new World(store);
      Identity ada = world.join(Role.OWNER);
      Secret session = world.logIn(ada);

      run(bouncer.port, "SET default_transaction_read_only = on");

      assertRefused(Reason.STORE_UNAVAILABLE, () -> Samples.membershipsIn(store).of(ada.user()));
      assertRefused(Reason.STORE_UNAVAILABLE, () -> world.actor(session));
      assertThatThrownBy(
              () -> PostgresDatabase.open(new Secret(TestPostgres.url(bouncer.port, name)), 1))
          .hasMessageContaining("leads to a replica");

      run(bouncer.port, "RESET default_transaction_read_only");
      Child.await("the store to return", () -> catchThrowable(() -> world.actor(session)) == null);
    }
  }

  @Test
  void aCheckOnADirectConnectionNoticesThatItsServerHasTurnedReadOnly() throws SQLException {
    try (Database database =
        PostgresDatabase.open(
            new Secret(
                "postgres://postgres:"
                    + TestPostgres.PASSWORD
                    + "@127.0.0.1:"
                    + TestPostgres.PORT
                    + "/"
                    + name),
            1)) {
      World world = new World(SqlStores.on(database));
      Secret session = world.logIn(world.join(Role.OWNER));
      try (Connection only = database.dataSource().getConnection()) {
        assertThat(Queries.column(only, "SHOW statement_timeout")).containsExactly("1800ms");
        Queries.column(only, "SET default_transaction_read_only = on");
      }

      assertThat(assertRefused(Reason.STORE_UNAVAILABLE, () -> world.actor(session)))
          .cause()
          .hasMessageContaining("read-only");

      Child.await("a new connection", () -> catchThrowable(() -> world.actor(session)) == null);
    }
  }

  @Test
  void aUserIsToldWhichRightsItLacksAndThoseAreEnough() throws SQLException {
    String user = Samples.unique("user_");
    run(
        TestPostgres.PORT,
        "CREATE ROLE " + user + " LOGIN PASSWORD 'pw'; REVOKE CREATE ON SCHEMA public FROM PUBLIC");
    Secret address =
        new Secret("postgres://" + user + ":pw@127.0.0.1:" + TestPostgres.PORT + "/" + name);

    assertThat(PostgresInspection.of(address).missingRights())
        .containsExactly("CREATE on the database " + name, "USAGE and CREATE on the schema public");
    assertThatThrownBy(() -> PostgresDatabase.open(address, 1))
        .hasMessageStartingWith("Its user lacks CREATE on the database");

    run(
        TestPostgres.PORT,
        "GRANT CREATE ON DATABASE "
            + name
            + " TO "
            + user
            + "; GRANT USAGE, CREATE ON SCHEMA public TO "
            + user);
    assertThat(PostgresInspection.of(address).summary())
        .endsWith("the first start will make its tables");
    assertThat(
            run(TestPostgres.PORT, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"))
        .isEmpty();
    try (Store store = SqlStores.on(PostgresDatabase.open(address, 1))) {
      World world = new World(store);
      assertThat(world.save(world.signedIn(Role.OWNER), Target.LIVE, "{}", null).number()).isOne();
    }
    assertThat(PostgresInspection.of(address).summary()).endsWith("its tables are up to date");

    run(TestPostgres.PORT, "ALTER TABLE flyway_schema_history OWNER TO postgres");
    assertThat(PostgresInspection.of(address).missingRights())
        .containsExactly("membership of the role postgres, which owns Storekey's tables");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "false | CREATE TABLE orders (id int) | another program's tables",
        "true | UPDATE flyway_schema_history SET checksum = 1 WHERE version = '2' | record of migration 2",
        "true | UPDATE flyway_schema_history SET version = '999' WHERE version = '11' | A later release"
      })
  void tablesThatWouldStopAStartAreNamedAlikeByAnInspection(
      boolean migrated, String change, String cause) throws SQLException {
    Secret address = new Secret(TestPostgres.url(TestPostgres.PORT, name));
    if (migrated) {
      PostgresDatabase.open(address, 1).close();
    }
    run(TestPostgres.PORT, change);

    assertThatThrownBy(() -> PostgresInspection.of(address)).hasMessageContaining(cause);
    assertThatThrownBy(() -> PostgresDatabase.open(address, 1)).hasMessageContaining(cause);
  }

  @Test
  void aMigrationThatFailsStopsTheStartAndCanBeRepeated() throws SQLException {
    run(
        TestPostgres.PORT,
        "CREATE SCHEMA storekey_template; CREATE VIEW storekey_template.tenant_migrations AS SELECT 1");

    assertThatThrownBy(
            () -> PostgresDatabase.open(new Secret(TestPostgres.url(TestPostgres.PORT, name)), 1))
        .isInstanceOf(FlywayException.class)
        .hasMessageContaining("relation \"tenant_migrations\" already exists");

    run(TestPostgres.PORT, "DROP VIEW storekey_template.tenant_migrations");
    PostgresStoreTest.open(TestPostgres.url(TestPostgres.PORT, name)).close();
  }

  private List<String> run(int port, String sql) throws SQLException {
    try (Connection connection =
        DriverManager.getConnection(TestPostgres.url(port, name) + "&prepareThreshold=0")) {
      return Queries.column(connection, sql);
    }
  }
}
