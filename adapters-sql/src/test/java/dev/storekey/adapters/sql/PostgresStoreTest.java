package dev.storekey.adapters.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.port.Store;
import dev.storekey.application.testing.Race;
import dev.storekey.application.testing.Samples;
import dev.storekey.application.testing.World;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import java.sql.SQLException;
import java.util.List;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 15)
class PostgresStoreTest implements SqlStoreContract {
  private static final Database DATABASE =
      open(TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase()));
  private static final Store STORE = SqlStores.on(DATABASE);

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
  void twentyProvisionsOfOneNameAtOnceMakeOneSchema() throws SQLException {
    World world = new World(STORE);
    ProvisionAccount provision = world.the(ProvisionAccount.class);
    ProvisionAccount.Order order =
        new ProvisionAccount.Order(new AccountId("Twenty"), Samples.person(), null, null);

    assertThat(Race.of(20, i -> provision.provision(world.operator, order).created()))
        .containsOnlyOnce(true);

    assertThat(linesOf("SELECT nspname FROM pg_namespace WHERE nspname LIKE 'tenant_twenty%'", 1))
        .isEqualTo("tenant_twenty");
  }

  @Test
  void nodesThatStartTogetherMigrateOnce() {
    String url = TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase());

    List<Store> nodes = Race.of(3, i -> open(url)).stream().map(SqlStores::on).toList();

    assertThat(nodes).allMatch(node -> node.accounts().isEmpty());
    nodes.forEach(Store::close);
  }

  static Database open(String url) {
    try {
      return PostgresDatabase.open(new Secret(url), 8);
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }
}
