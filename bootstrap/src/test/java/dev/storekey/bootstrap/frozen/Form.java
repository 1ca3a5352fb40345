package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.Database;
import dev.storekey.adapters.sql.PostgresDatabase;
import dev.storekey.adapters.sql.SqlBeans;
import dev.storekey.adapters.sql.SqliteDatabase;
import dev.storekey.adapters.sql.SqliteSnapshot;
import dev.storekey.adapters.sql.TestPostgres;
import dev.storekey.application.port.Store;
import dev.storekey.bootstrap.backup.Backup;
import dev.storekey.bootstrap.backup.Installation;
import dev.storekey.bootstrap.backup.Restore;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.StoreSettings;
import dev.storekey.domain.shared.Secret;
import dev.storekey.upstream.Child;
import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The forms in which a release's store is kept. */
enum Form {
  SQLITE {
    @Override
    void freeze(Release release, Consumer<Store> fill) throws Exception {
      Path file = filledSqlite(fill);
      requireRowsInEveryTable(file);
      SqliteSnapshot.take(file, release.folder().resolve("storekey.db"));
    }

    @Override
    Store thaw(Release release) throws Exception {
      return on(
          SqliteDatabase.open(
              Files.copy(
                  release.folder().resolve("storekey.db"),
                  Child.newFolder().resolve("storekey.db"))));
    }
  },

  /** What {@code storekey backup} writes. */
  BACKUP {
    @Override
    void freeze(Release release, Consumer<Store> fill) throws Exception {
      Installation source =
          new Installation(
              new StoreSettings.Embedded(filledSqlite(fill).getParent()),
              new KeySettings.InFile(release.keyFile()));
      new Backup(source, Site.CLOCK).to(release.folder().resolve("backup.zip"));
    }

    @Override
    Store thaw(Release release) throws Exception {
      StoreSettings.Embedded store = new StoreSettings.Embedded(Child.newFolder());
      Path keys = store.folder().resolve("keys.json");
      new Restore(new Installation(store, new KeySettings.InFile(keys)))
          .from(release.folder().resolve("backup.zip"));
      assertThat(Json.read(Files.readString(keys)))
          .isEqualTo(Json.read(Files.readString(release.keyFile())));
      return on(SqliteDatabase.open(store.file()));
    }
  },

  POSTGRES {
    @Override
    void freeze(Release release, Consumer<Store> fill) throws Exception {
      String url = TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase());
      try (Store store = on(PostgresDatabase.open(new Secret(url), 2))) {
        fill.accept(store);
      }
      Child dump =
          new Child(
              release.folder(),
              Map.of(),
              List.of(
                  "pg_dump",
                  "--inserts",
                  "--no-owner",
                  "--no-privileges",
                  url.substring("jdbc:".length())));
      assertThat(dump.exitCode()).as(dump.output()).isZero();
      // Less its comments, the commands that only psql knows, and a setting that older servers
      // lack.
      Files.writeString(
          release.folder().resolve("postgres.sql"),
          dump.output()
                  .replaceAll(
                      "(?m)^--\\n--.*\\n--\\n|^(\\\\(un)?restrict|SET transaction_timeout) .*\\n",
                      "")
                  .replaceAll("\\n{3,}", "\n\n")
                  .strip()
              + "\n");
    }

    @Override
    Store thaw(Release release) throws Exception {
      String url = TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase());
      try (Connection connection = DriverManager.getConnection(url);
          Statement statement = connection.createStatement()) {
        statement.setEscapeProcessing(false);
        statement.execute(Files.readString(release.folder().resolve("postgres.sql")));
      }
      return on(PostgresDatabase.open(new Secret(url), 2));
    }
  },

  DYNAMODB {
    @Override
    void freeze(Release release, Consumer<Store> fill) throws Exception {
      DynamoExport table = new DynamoExport();
      try (Store store = table.open(/* createIfMissing= */ true)) {
        fill.accept(store);
      }
      table.exportTo(release.folder());
    }

    @Override
    Store thaw(Release release) throws Exception {
      DynamoExport table = new DynamoExport();
      table.importFrom(release.folder());
      return table.open(/* createIfMissing= */ false);
    }
  };

  abstract void freeze(Release release, Consumer<Store> fill) throws Exception;

  /** Opens a copy, as the server would after an upgrade. */
  abstract Store thaw(Release release) throws Exception;

  private static Path filledSqlite(Consumer<Store> fill) throws IOException {
    Path file = Child.newFolder().resolve("storekey.db");
    try (Store store = on(SqliteDatabase.open(file))) {
      fill.accept(store);
    }
    return file;
  }

  /** So that a new kind of record cannot be left out of a release's sample. */
  private static void requireRowsInEveryTable(Path file) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement listing = connection.createStatement();
        Statement reading = connection.createStatement();
        ResultSet tables =
            listing.executeQuery("SELECT name FROM sqlite_schema WHERE type = 'table'")) {
      while (tables.next()) {
        try (ResultSet rows = reading.executeQuery("SELECT 1 FROM " + tables.getString(1))) {
          assertThat(rows.next()).as("The sample has a row in %s", tables.getString(1)).isTrue();
        }
      }
    }
  }

  private static Store on(Database database) {
    return ApplicationContext.builder()
        .deduceEnvironment(false)
        .properties(SqlBeans.PROPERTIES)
        .singletons(database)
        .start()
        .getBean(Store.class);
  }
}
