package dev.storekey.bootstrap.frozen;

import dev.storekey.adapters.dynamodb.DynamoStore;
import dev.storekey.adapters.sql.SqlBeans;
import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.postgres.PostgresDatabase;
import dev.storekey.adapters.sql.sqlite.SqliteDatabase;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.application.upgrade.UpgradeStore;
import dev.storekey.domain.shared.Secret;
import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Assertions;

/** A store, and a way to look at all that it holds without going through it. */
record Opened(Store store, Callable<List<String>> look) implements AutoCloseable {
  private static final Set<String> BOOKKEEPING =
      Set.of("flyway_schema_history", "tenant_migrations", "access_changes", "access_log");

  static Opened onSqlite(Path file) throws IOException {
    return new Opened(
        storeOn(SqliteDatabase.open(file)), () -> rowsIn("jdbc:sqlite:" + file.toUri()));
  }

  static Opened onPostgres(String url) throws SQLException {
    return new Opened(storeOn(PostgresDatabase.open(new Secret(url), 2)), () -> rowsIn(url));
  }

  /**
   * A line for each row of each table in each schema, or for each item. An empty table has one too.
   */
  List<String> contents() throws Exception {
    return look.call();
  }

  Opened upgraded() {
    if (store.upgrades().format() < Upgrades.CURRENT_FORMAT) {
      if (store instanceof DynamoStore table) {
        table.migrate(step -> count -> {});
      }
      new UpgradeStore(store, Site.CLOCK).run(Assertions::fail);
    }
    return this;
  }

  @Override
  public void close() {
    store.close();
  }

  private static List<String> rowsIn(String url) throws SQLException {
    List<String> lines = new ArrayList<>();
    try (Connection connection = DriverManager.getConnection(url);
        ResultSet tables =
            connection.getMetaData().getTables(null, null, "%", new String[] {"TABLE"})) {
      while (tables.next()) {
        String schema = tables.getString("TABLE_SCHEM");
        if (!BOOKKEEPING.contains(tables.getString("TABLE_NAME"))) {
          lines.addAll(
              rowsOf(
                  connection,
                  (schema == null || schema.equals("public") ? "" : schema + ".")
                      + tables.getString("TABLE_NAME")));
        }
      }
    }
    return lines;
  }

  private static List<String> rowsOf(Connection connection, String table) throws SQLException {
    List<String> lines = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
      while (rows.next()) {
        StringJoiner line = new StringJoiner(" | ", table + ": ", "");
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
          line.add(rows.getString(column));
        }
        lines.add(line.toString());
      }
    }
    return lines.isEmpty() ? List.of(table + " is empty") : lines;
  }

  private static Store storeOn(Database database) {
    return ApplicationContext.builder()
        .deduceEnvironment(false)
        .properties(SqlBeans.PROPERTIES)
        .singletons(database)
        .start()
        .getBean(Store.class);
  }
}
