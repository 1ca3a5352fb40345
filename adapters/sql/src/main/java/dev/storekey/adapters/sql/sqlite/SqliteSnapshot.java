package dev.storekey.adapters.sql.sqlite;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.schema.Migrations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;
import org.sqlite.SQLiteConfig;

/** A copy of the embedded store in one file, as it was at one moment. */
public final class SqliteSnapshot {
  private static final int BUSY_WAIT_MILLIS = 10_000;

  private SqliteSnapshot() {}

  /** The store's file, and the files beside it that SQLite treats as part of the database. */
  public static List<Path> filesOf(Path store) {
    return Stream.of("", "-wal", "-shm", "-journal")
        .map(suffix -> store.resolveSibling(store.getFileName() + suffix))
        .toList();
  }

  /**
   * Copies the store into an empty file, and checks the copy. It is one read transaction, so it
   * holds whole commits only and no writer waits for it. The store is not changed or migrated.
   */
  public static void take(Path store, Path empty) throws SQLException {
    try (Connection connection = reading(store);
        PreparedStatement vacuum = connection.prepareStatement("VACUUM INTO ?")) {
      vacuum.setString(1, empty.toAbsolutePath().toUri().toString());
      vacuum.execute();
    }
    verify(empty);
  }

  /**
   * Checks a copy and brings it up to this release, which shows that a server can open it.
   *
   * @return false if a later release has migrated it
   */
  public static boolean upgrade(Path copy) throws IOException, SQLException {
    verify(copy);
    try {
      // Closing the last connection folds the write-ahead log into the file.
      SqliteDatabase.open(copy).close();
    } catch (FlywayException e) {
      if (Migrations.LATER_RELEASE.equals(e.getMessage())) {
        return false;
      }
      throw new SQLException(e.getMessage(), e);
    }
    if (Files.exists(filesOf(copy).get(1))) {
      throw new IOException("SQLite could not finish writing " + copy);
    }
    return true;
  }

  private static void verify(Path copy) throws SQLException {
    try (Connection connection = reading(copy)) {
      String integrity =
          requireNonNullElse(Queries.text(connection, "PRAGMA integrity_check(1)"), "no answer");
      if (!integrity.equals("ok")) {
        throw new SQLException("the store fails SQLite's integrity check (" + integrity + ")");
      }
      if (Queries.text(connection, "SELECT name FROM sqlite_schema WHERE name = 'cli_tokens'")
          == null) {
        throw new SQLException("the database does not have Storekey's tables");
      }
    }
  }

  private static Connection reading(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setBusyTimeout(BUSY_WAIT_MILLIS);
    return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
  }
}
