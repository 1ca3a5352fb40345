package dev.storekey.interop;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.SqlStoreContract;
import dev.storekey.adapters.sql.SqlStores;
import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.postgres.PostgresDatabase;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Race;
import dev.storekey.testing.host.PgBouncer;
import java.sql.SQLException;
import java.util.List;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.api.Test;

/** The store's whole contract, and two servers, behind PgBouncer in transaction mode. */
@PropertyDefaults(tries = 15)
class PgBouncerIT implements SqlStoreContract {
  // jqwik and Jupiter each run a part of this class, so neither may close these.
  private static final Postgres POSTGRES = Postgres.primary();
  private static final PgBouncer BOUNCER = new PgBouncer(POSTGRES.port, 10);
  private static final Database DATABASE = open();
  private static final Store STORE = SqlStores.on(DATABASE);

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(POSTGRES::close));
  }

  @Override
  public Database database() {
    return DATABASE;
  }

  @Override
  public String planOf(String query) throws SQLException {
    return linesOf("EXPLAIN ANALYZE " + query, 1);
  }

  @Override
  public Store store() {
    return STORE;
  }

  @Test
  void twoNodesMigrateAtOnceProvisionAndAgreeOnARevocation() {
    POSTGRES.query("CREATE DATABASE fresh");
    String address = Postgres.address(BOUNCER.port).replaceFirst("postgres$", "fresh");
    List<Node> nodes = Nodes.on(address, address);
    try (Node first = nodes.get(0);
        Node second = nodes.get(1)) {
      List<Merchant> merchants = Race.of(8, i -> new Merchant(nodes.get(i % 2), Nodes.ISSUER));

      for (Merchant merchant : merchants) {
        Client owner = merchant.session("OWNER");
        Client token = Merchant.mint(owner);
        owner
            .at(first)
            .post(merchant.settings(), Json.of("settings", Json.of("of", merchant.id)))
            .is(200);
        assertThat(token.at(second).get(merchant.settings()).json().at("/settings/of").asText())
            .isEqualTo(merchant.id);
        owner.at(first).delete(TOKENS + "/" + Merchant.idOf(token)).is(204);
        token.at(second).get(CHECK).isRefused(401, "credential_revoked");
      }

      assertThat(
              POSTGRES.query(
                  "SELECT count(*) FROM pg_locks l JOIN pg_stat_activity USING (pid) WHERE locktype = 'advisory' AND state = 'idle'"))
          .isEqualTo("0");
      assertThat(first.process().output() + second.process().output())
          .doesNotContain("WARN", "ERROR");
      // The stand-in issuer has no code flow, which is the one failure.
      assertThat(second.diagnosis(2))
          .containsPattern("ok +Store: .*through a pooler; its tables are up to date")
          .endsWith("1 failed.\n");
    }
  }

  private static Database open() {
    try {
      return PostgresDatabase.open(new Secret(Postgres.address(BOUNCER.port)), 8);
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }
}
