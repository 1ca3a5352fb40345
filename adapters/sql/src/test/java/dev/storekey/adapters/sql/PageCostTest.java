package dev.storekey.adapters.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.testing.Company;
import dev.storekey.testing.LongList;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.host.TestPostgres;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A page reads a few rows, straight from an index, however long its list is. */
class PageCostTest {
  @AutoClose
  private static final WatchedDatabase SQLITE =
      new WatchedDatabase(SqlStores.sqlite(SqlStores.newFile()));

  @AutoClose
  private static final WatchedDatabase POSTGRES =
      new WatchedDatabase(
          PostgresStoreTest.open(TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase())));

  private static final Store ON_SQLITE = SqlStores.on(SQLITE);
  private static final Store ON_POSTGRES = SqlStores.on(POSTGRES);

  @ParameterizedTest
  @EnumSource
  void onSqlite(LongList list) throws SQLException {
    for (String query : queriesOfOnePage(list, SQLITE, ON_SQLITE)) {
      assertSqliteSearches(query);
    }
  }

  @ParameterizedTest
  @EnumSource
  void onPostgres(LongList list) throws SQLException {
    for (String query : queriesOfOnePage(list, POSTGRES, ON_POSTGRES)) {
      assertPostgresSearches(query);
    }
  }

  @Test
  void scimReadsOnlyTheUsersThatItShowsAndALogoutOnlyItsSessions() throws SQLException {
    for (String query : queriesOfFederation(SQLITE, ON_SQLITE)) {
      assertSqliteSearches(query);
    }
    for (String query : queriesOfFederation(POSTGRES, ON_POSTGRES)) {
      assertPostgresSearches(query);
    }
  }

  private static List<String> queriesOfFederation(WatchedDatabase database, Store store) {
    Company acme = new Company(new World(store), null);
    IntStream.range(0, 20).forEach(i -> acme.provision("person" + i, null));
    SsoConnection connection = acme.connection();
    database.queries.clear();
    database.rowsRead.set(0);

    assertThat(store.scimUsers().slice(connection, 15, 1).users()).hasSize(1);
    assertThat(store.scimUsers().named(connection, "person7@" + acme.domain)).isPresent();
    store
        .sessions()
        .coveredBy(new LogoutNotice(acme.issuer, "ada", null, Samples.NOW))
        .forEach(any -> {});
    store
        .sessions()
        .coveredBy(new LogoutNotice(acme.issuer, null, "sid", Samples.NOW))
        .forEach(any -> {});

    assertThat(database.rowsRead).hasValueBetween(3, 8);
    List<String> queries =
        database.queries.stream().filter(query -> query.contains("WHERE")).toList();
    assertThat(queries).hasSize(5);
    return queries;
  }

  private static void assertSqliteSearches(String query) throws SQLException {
    assertThat(linesOf(SQLITE, "EXPLAIN QUERY PLAN " + query, 4))
        .as(query)
        .contains("SEARCH")
        .doesNotContain("SCAN", "TEMP B-TREE");
  }

  /** The planner would rather sort so few rows. Told not to, it does so only if no index fits. */
  private static void assertPostgresSearches(String query) throws SQLException {
    String explain =
        "SET enable_sort = off; SET enable_incremental_sort = off; SET enable_seqscan = off; EXPLAIN "
            + query.replace("?", "'1'");
    assertThat(linesOf(POSTGRES, explain, 1))
        .as(query)
        .contains("Index Cond")
        .doesNotContain("Sort", "Seq Scan");
  }

  private static List<String> queriesOfOnePage(
      LongList list, WatchedDatabase database, Store store) {
    LongList.Reader reader = list.fill(new World(store), 20);
    database.queries.clear();
    database.rowsRead.set(0);

    assertThat(reader.apply(PageRequest.first(1)).items()).hasSize(1);

    assertThat(database.rowsRead).hasValueBetween(2, 6);
    List<String> paged =
        database.queries.stream().filter(query -> query.contains("LIMIT")).toList();
    assertThat(paged).hasSize(1);
    return paged;
  }

  private static String linesOf(Database database, String statements, int column)
      throws SQLException {
    StringBuilder lines = new StringBuilder();
    try (Connection connection = database.dataSource().getConnection();
        Statement statement = connection.createStatement()) {
      for (String each : statements.split(";", -1)) {
        if (statement.execute(each)) {
          for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
            lines.append(rows.getString(column)).append('\n');
          }
        }
      }
    }
    return lines.toString();
  }
}
