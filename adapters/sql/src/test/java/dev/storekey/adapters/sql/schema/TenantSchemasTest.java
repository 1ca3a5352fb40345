package dev.storekey.adapters.sql.schema;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.adapters.sql.SqlStores;
import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.postgres.PostgresDatabase;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.tenant.CreateAccount;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.host.TestPostgres;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * A schema for each tenant, with a pool of one connection, so that anything it keeps is met again.
 */
class TenantSchemasTest {
  private static final String OPERATORS_TABLES =
      """
      CREATE TABLE public.countries (code TEXT PRIMARY KEY);
      CREATE FUNCTION public.shout() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.label := upper(NEW.label); RETURN NEW; END';
      SET search_path = storekey_template;
      CREATE TABLE "Order Lines" (id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, "Plan" INT, twice INT GENERATED ALWAYS AS (id * 2) STORED);
      CREATE TABLE "Plans" ("Id" SERIAL PRIMARY KEY, label TEXT CHECK (label <> ''), country TEXT REFERENCES public.countries);
      CREATE UNIQUE INDEX "by label" ON "Plans" (lower(label));
      ALTER TABLE "Order Lines" ADD FOREIGN KEY ("Plan") REFERENCES "Plans";
      CREATE VIEW labels AS SELECT label FROM "Plans";
      INSERT INTO "Plans" VALUES (7, 'free');
      INSERT INTO "Order Lines" ("Plan") VALUES (7), (7);
      CREATE TRIGGER loud BEFORE INSERT ON "Plans" FOR EACH ROW EXECUTE FUNCTION public.shout();
      """;

  private final PGSimpleDataSource direct = new PGSimpleDataSource();
  @AutoClose private Store store;

  @BeforeEach
  void open() throws SQLException {
    String url = TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase());
    direct.setUrl(url);
    store = SqlStores.on(PostgresDatabase.open(new Secret(url), 1));
  }

  @Test
  void aCloneHasTheOperatorsTablesRowsAndKeysAndSharesNothingWithTheTemplate() throws SQLException {
    run("public", OPERATORS_TABLES);
    String one = provision("one");
    String two = provision("two");

    assertThat(run(one, "INSERT INTO \"Plans\" (label) VALUES ('pro') RETURNING \"Id\""))
        .containsExactly("8");
    assertThat(run(one, "INSERT INTO \"Order Lines\" (\"Plan\") VALUES (8) RETURNING twice"))
        .containsExactly("6");
    assertThat(run(one, "SELECT * FROM labels")).containsExactlyInAnyOrder("free", "PRO");
    assertThatThrownBy(() -> run(one, "INSERT INTO \"Plans\" (label) VALUES ('Free')"))
        .hasMessageContaining("by label");
    assertThatThrownBy(() -> run(one, "INSERT INTO \"Plans\" (country) VALUES ('xx')"))
        .hasMessageContaining("foreign key");
    assertThatThrownBy(() -> run(two, "INSERT INTO \"Order Lines\" (\"Plan\") VALUES (8)"))
        .hasMessageContaining("foreign key");

    Account first = store.accounts().find(new AccountId("one")).orElseThrow();
    store.histories().reset(ownerOf(first));
    assertThat(run(one, "SELECT * FROM labels")).containsExactly("free");

    run("public", "DROP SCHEMA storekey_template CASCADE");
    assertThat(run(two, "INSERT INTO \"Plans\" (label) VALUES ('pro') RETURNING \"Id\""))
        .containsExactly("8");
    assertThat(run(two, "SELECT count(*) FROM labels")).containsExactly("2");
  }

  @Test
  void aCloneThatFailsOrCannotBeWholeLeavesNothingBehind() throws SQLException {
    for (String flaw :
        List.of(
            "CREATE TABLE t (n TEXT CHECK (current_schema() = 'storekey_template')); INSERT INTO t VALUES ('')",
            "DROP TABLE t; CREATE MATERIALIZED VIEW m AS SELECT 1")) {
      run("storekey_template", flaw);

      assertRefused(Reason.STORE_UNAVAILABLE, () -> provision("acme"));

      assertThat(store.accounts().isEmpty()).isTrue();
      assertThat(tenantSchemas()).isEmpty();
    }
    run("storekey_template", "DROP MATERIALIZED VIEW m");
    assertThat(provision("acme")).isEqualTo("tenant_acme");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CREATE VIEW report AS SELECT * FROM tenant_one.labels                                  | on public.report
      CREATE TABLE report (plan INT REFERENCES tenant_one."Plans")                           | report_plan_fkey on public.report
      CREATE TABLE report () INHERITS (tenant_one."Plans")                                   | table public.report
      CREATE TABLE report (plan tenant_one."Plans")                                          | table column public.report.plan
      CREATE TABLE report (plans tenant_one.labels[])                                        | table column public.report.plans
      CREATE TABLE report (id INT DEFAULT nextval('tenant_one."Plans_Id_seq"'))              | default value for public.report.id
      CREATE FUNCTION report(tenant_one.labels) RETURNS INT LANGUAGE sql AS 'SELECT 1'       | function public.report
      CREATE POLICY report ON countries USING (code IN (SELECT * FROM tenant_one.labels))    | policy report on public.countries
      CREATE STATISTICS report ON label, country FROM tenant_one."Plans"                     | statistics object public.report
      CREATE PUBLICATION report FOR TABLE tenant_one."Plans"                                 | in publication report
      CREATE TYPE tenant_one.mood AS ENUM (); CREATE DOMAIN report AS tenant_one.mood        | type public.report
      CREATE TABLE tenant_one.log (n INT) PARTITION BY LIST (n); CREATE TABLE report PARTITION OF tenant_one.log DEFAULT | table public.report
      """)
  void aResetOrADeletionIsRefusedWhileAnythingOutsideDependsOnTheSchemaAndNamesIt(
      String dependant, String name) throws SQLException {
    run("public", OPERATORS_TABLES);
    provision("one");
    Account account = store.accounts().find(new AccountId("one")).orElseThrow();
    run("public", dependant);

    assertThat(
            assertRefused(Reason.SCHEMA_IN_USE, () -> store.histories().reset(ownerOf(account)))
                .detail())
        .contains(name);
    store.accounts().changeStatus(account, AccountStatus.SUSPENDED);
    assertRefused(Reason.SCHEMA_IN_USE, () -> store.deletions().begin(account, Samples.NOW));
    assertThat(store.deletions().pending()).isEmpty();
    assertRefused(Reason.SCHEMA_IN_USE, () -> store.deletions().erase(account, () -> {}));
  }

  @Test
  void whatTheOperatorAddedInsideTheSchemaDoesNotHoldUpAReset() throws SQLException {
    run("public", OPERATORS_TABLES);
    run(
        provision("one"),
        """
        CREATE TYPE mood AS ENUM ('calm');
        CREATE DOMAIN word AS TEXT CHECK (VALUE <> '');
        CREATE TABLE "Log?" (n INT PRIMARY KEY, m mood DEFAULT 'calm', w word) PARTITION BY LIST (n);
        CREATE TABLE rest PARTITION OF "Log?" DEFAULT;
        CREATE POLICY mine ON rest USING (n > 0);
        CREATE MATERIALIZED VIEW totals AS SELECT label FROM labels;
        CREATE FUNCTION size(rest) RETURNS INT LANGUAGE sql AS 'SELECT 1';
        ALTER DEFAULT PRIVILEGES IN SCHEMA tenant_one GRANT SELECT ON TABLES TO PUBLIC;
        """);

    store.histories().reset(ownerOf(store.accounts().find(new AccountId("one")).orElseThrow()));

    assertThat(run("tenant_one", "SELECT to_regclass('rest') IS NULL")).containsExactly("t");
  }

  @Test
  void aDependantThatIsCommittedWhileAResetWaitsIsSeen() throws SQLException {
    provision("one");
    Permit owner = ownerOf(store.accounts().find(new AccountId("one")).orElseThrow());
    try (Connection platform = direct.getConnection()) {
      platform.setAutoCommit(false);
      Queries.column(platform, "CREATE TABLE report () INHERITS (tenant_one.settings_versions)");
      CompletableFuture<Refusal> reset =
          CompletableFuture.supplyAsync(
              () -> assertRefused(Reason.SCHEMA_IN_USE, () -> store.histories().reset(owner)));
      while (!reset.isDone()
          && run("public", "SELECT 1 FROM pg_locks WHERE NOT granted").isEmpty()) {
        Thread.onSpinWait();
      }
      platform.commit();

      assertThat(reset.join().detail()).contains("public.report");
    }
  }

  @Test
  void aSchemaThatSomebodyElseMadeIsNeverTakenOver() throws SQLException {
    run("public", "CREATE SCHEMA tenant_acme");

    assertThat(provision("acme")).matches("tenant_acme_[0-9a-f]{8}");
  }

  @Test
  void twoTenantsOnOneConnectionKeepTheirSettingsInTheirOwnSchemas() throws SQLException {
    List<World> worlds = List.of(new World(store), new World(store));
    List<Actor> owners = worlds.stream().<Actor>map(world -> world.signedIn(Role.OWNER)).toList();

    for (int i = 0; i < 24; i++) {
      assertThat(
              worlds
                  .get(i % 2)
                  .save(owners.get(i % 2), Target.LIVE, "{\"of\":" + i % 2 + "}", null)
                  .number())
          .isEqualTo(i / 2 + 1);
      World other = worlds.get((i + 1) % 2);
      assertThat(
              other
                  .the(ReadSettings.class)
                  .current(owners.get((i + 1) % 2), other.shop, Target.LIVE)
                  .snapshot()
                  .settings()
                  .text())
          .isEqualTo(i == 0 ? World.DEFAULTS.text() : "{\"of\":" + (i + 1) % 2 + "}");
    }

    for (int i = 0; i < 2; i++) {
      assertThat(
              run(
                  worlds.get(i).account.tenant().schema().value(),
                  "SELECT settings FROM settings_versions"))
          .hasSize(12)
          .containsOnly("{\"of\":" + i + "}");
    }
  }

  @Test
  void aMissingSchemaIsAnErrorAndNeverPublic() throws SQLException {
    World world = new World(store);
    Actor owner = world.signedIn(Role.OWNER);
    run(
        "public",
        "CREATE TABLE settings_versions (LIKE storekey_template.settings_versions INCLUDING ALL)");
    run("public", "DROP SCHEMA " + world.account.tenant().schema().value() + " CASCADE");

    assertThat(
            assertRefused(
                Reason.STORE_UNAVAILABLE, () -> world.save(owner, Target.LIVE, "{}", null)))
        .cause()
        .hasMessageContaining("is missing");

    assertThat(run("public", "SELECT count(*) FROM settings_versions")).containsExactly("0");
  }

  @Test
  void aLaterMigrationReachesEveryTenantOldAndNew() throws SQLException {
    List<String> schemas = new ArrayList<>(List.of(provision("one"), provision("two")));

    TenantSchemas.migrate(direct, Migrations.TENANT, "db/later");
    schemas.add(provision("three"));
    TenantSchemas.migrate(direct, Migrations.TENANT, "db/later");

    assertThat(
            run(
                "public",
                "SELECT table_schema FROM information_schema.columns WHERE column_name = 'note' AND table_schema LIKE 'tenant%'"))
        .containsExactlyInAnyOrderElementsOf(schemas);
  }

  private static Permit ownerOf(Account account) {
    return Samples.actor(account, Samples.membership(account, Samples.person(), Role.OWNER))
        .requireOwner();
  }

  private String provision(String name) {
    AccountId id = new AccountId(name);
    new CreateAccount(store.accounts())
        .underFreeSchema(id, name, new SystemAccountId(name), CellId.DEFAULT, null, Samples.NOW);
    return store.accounts().find(id).orElseThrow().tenant().schema().value();
  }

  private List<String> tenantSchemas() throws SQLException {
    return run("public", "SELECT nspname FROM pg_namespace WHERE nspname LIKE 'tenant%'");
  }

  private List<String> run(String schema, String sql) throws SQLException {
    try (Connection connection = direct.getConnection();
        Statement statement = connection.createStatement()) {
      connection.setSchema(schema);
      List<String> column = new ArrayList<>();
      if (statement.execute(sql)) {
        for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
          column.add(rows.getString(1));
        }
      }
      return column;
    }
  }
}
