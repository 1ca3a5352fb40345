package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.sqlite.SqliteSnapshot;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.backup.Backup;
import dev.storekey.bootstrap.backup.Installation;
import dev.storekey.bootstrap.backup.Restore;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.StorageSettings;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.TestPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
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
      SqliteSnapshot.take(file, release.folder().resolve("storekey.db"));
    }

    @Override
    Opened openCopy(Release release) throws Exception {
      return Opened.onSqlite(
          Files.copy(
              release.folder().resolve("storekey.db"), Child.newFolder().resolve("storekey.db")));
    }
  },

  /** What {@code storekey backup} writes. */
  BACKUP {
    @Override
    void freeze(Release release, Consumer<Store> fill) throws Exception {
      Installation source =
          new Installation(
              new StorageSettings.Embedded(filledSqlite(fill).getParent()),
              new KeySettings.InFile(release.keyFile()));
      new Backup(source, Site.CLOCK).to(release.folder().resolve("backup.zip"));
    }

    @Override
    Opened openCopy(Release release) throws Exception {
      StorageSettings.Embedded store = new StorageSettings.Embedded(Child.newFolder());
      Path keys = store.folder().resolve("keys.json");
      new Restore(new Installation(store, new KeySettings.InFile(keys)), any -> "")
          .from(release.folder().resolve("backup.zip"));
      assertThat(Json.read(Files.readString(keys)))
          .isEqualTo(Json.read(Files.readString(release.keyFile())));
      return Opened.onSqlite(store.file());
    }
  },

  /** What {@code storekey dump} writes. */
  DUMP {
    @Override
    void freeze(Release release, Consumer<Store> fill) throws Exception {
      try (Opened source = Opened.onSqlite(filledSqlite(fill))) {
        release.dump(source.store(), release.folder().resolve("dump.jsonl"));
      }
    }

    @Override
    Opened openCopy(Release release) throws Exception {
      Opened target = empty();
      release.load(release.folder().resolve("dump.jsonl"), target.store());
      return target;
    }

    @Override
    boolean isIn(Release release) {
      return !release.toString().equals("0.1.0");
    }
  },

  POSTGRES {
    @Override
    void freeze(Release release, Consumer<Store> fill) throws Exception {
      String url = TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase());
      try (Opened opened = Opened.onPostgres(url)) {
        fill.accept(opened.store());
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
    Opened openCopy(Release release) throws Exception {
      String url = TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase());
      try (Connection connection = DriverManager.getConnection(url);
          Statement statement = connection.createStatement()) {
        statement.setEscapeProcessing(false);
        statement.execute(Files.readString(release.folder().resolve("postgres.sql")));
      }
      return Opened.onPostgres(url);
    }

    @Override
    Opened empty() throws SQLException {
      return Opened.onPostgres(TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase()));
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
    Opened openCopy(Release release) throws Exception {
      DynamoExport table = new DynamoExport();
      table.importFrom(release.folder());
      return new Opened(table.open(/* createIfMissing= */ false), table::items);
    }

    @Override
    Opened empty() throws IOException {
      DynamoExport table = new DynamoExport();
      return new Opened(table.open(/* createIfMissing= */ true), table::items);
    }
  };

  abstract void freeze(Release release, Consumer<Store> fill) throws Exception;

  /** Opens a copy, and brings it up to date as the server or {@code storekey migrate} would. */
  final Opened thaw(Release release) throws Exception {
    return openCopy(release).upgraded();
  }

  abstract Opened openCopy(Release release) throws Exception;

  /** A new store of this form's kind. */
  Opened empty() throws Exception {
    return Opened.onSqlite(Child.newFolder().resolve("storekey.db"));
  }

  boolean isIn(Release release) {
    return true;
  }

  private static Path filledSqlite(Consumer<Store> fill) throws IOException {
    Path file = Child.newFolder().resolve("storekey.db");
    try (Opened opened = Opened.onSqlite(file)) {
      fill.accept(opened.store());
    }
    return file;
  }
}
