package dev.storekey.adapters.sql;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.postgres.PostgresDatabase;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Bearer;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.host.TestPostgres;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@PropertyDefaults(tries = 8)
public class PostgresStoreTest implements SqlStoreContract {
  private static final Database DATABASE =
      open(TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase()));
  private static final Store STORE = SqlStores.on(DATABASE);
  private static final Store OTHER_NODE = SqlStores.on(DATABASE);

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

  @Override
  public Store otherNode() {
    return OTHER_NODE;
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

  public static Database open(String url) {
    try {
      return PostgresDatabase.open(new Secret(url), 8);
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCheckIsOneStatementOrTwoOnFirstUse(Bearer bearer) {
    WatchedDatabase watched = new WatchedDatabase(DATABASE);
    World world = new World(SqlStores.on(watched));
    var check = Bearer.check(world, bearer.issueIn(world).credential());
    Decisions decisions =
        Decisions.on(world.store.facts(), new Decisions.Threads(Runnable::run, Runnable::run));

    for (int most = 2; most >= 1; most--) {
      watched.queries.clear();
      assertThat(decisions.make(check, Runnable::run)).isCompleted();
      assertThat(watched.queries).hasSizeBetween(1, most);
    }
  }

  @Test
  void aDamagedRowFailsOnlyItsOwnFact() throws SQLException {
    World world = new World(STORE);
    Fact.OfMember damaged = new Fact.OfMember(world.account.id(), world.join(Role.MEMBER).user());
    Fact.OfMember sound = new Fact.OfMember(world.account.id(), world.join(Role.MEMBER).user());
    linesOf(
        "UPDATE memberships SET email = E'a\\tb' WHERE user_id = '"
            + damaged.user().value()
            + "' RETURNING 1",
        1);

    FactSource.Found found = ((FactReader) STORE.facts()).read(Set.of(damaged, sound));

    assertThat(found.get(sound)).isPresent();
    assertRefused(Reason.STORE_UNAVAILABLE, () -> found.get(damaged));
  }
}
