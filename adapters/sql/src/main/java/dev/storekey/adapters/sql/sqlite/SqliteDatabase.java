package dev.storekey.adapters.sql.sqlite;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.legacy.ReadKeyUses;
import dev.storekey.adapters.sql.schema.Migrations;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.legacy.ReadKeyUse;
import dev.storekey.domain.shared.AccountId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteOpenMode;

/** The embedded store: one SQLite file, whose every commit is on disk before it returns. */
public final class SqliteDatabase implements Database {

  private final SqlitePool pool;

  private final DiskReserve reserve;
  private final GroupCommit writer;

  /**
   * That of the write which this thread is asking for. Writes outside the audit trail are upkeep.
   */
  private final ThreadLocal<Urgency> urgency = ThreadLocal.withInitial(() -> Urgency.NEEDED);

  private SqliteDatabase(SqlitePool pool, DiskReserve reserve) {
    this.pool = pool;
    this.reserve = reserve;
    this.writer = new GroupCommit(reserve);
  }

  /** Opens the file, creating it with owner-only permissions if it is missing, and migrates it. */
  public static SqliteDatabase open(Path file) throws IOException {
    if (Files.notExists(file)) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
    // As a URI, so that a "?" in a folder's name is not read as the start of options.
    String url = "jdbc:sqlite:" + file.toAbsolutePath().toUri();
    SQLiteDataSource plain = new SQLiteDataSource(config());
    plain.setUrl(url);
    SqlitePool pool = new SqlitePool(url, config());
    DiskReserve reserve = reserveFor(file, pool);
    reserve.makeRoomFor(Urgency.ENDING); // Opening the store writes a little.
    Migrations.apply(Migrations.onSqlite(plain));
    Migrations.apply(Migrations.forTenant(plain, Migrations.TENANT).load());
    return new SqliteDatabase(pool, reserve);
  }

  /** Says what the next start would do to a file that exists, and changes nothing. */
  public static String inspect(Path file) throws SQLException {
    try {
      return Migrations.outlook(Migrations.onSqlite(readOnly(file)));
    } catch (FlywayException e) {
      throw Queries.failureIn(e).orElseThrow(() -> e);
    }
  }

  /** Reads a file that exists, and changes nothing. */
  public static List<ReadKeyUse> readKeyUses(Path file) throws SQLException {
    try (Connection connection = readOnly(file).getConnection()) {
      return ReadKeyUses.in(connection);
    }
  }

  private static DataSource readOnly(Path file) {
    SQLiteConfig readOnly = new SQLiteConfig();
    readOnly.setReadOnly(true);
    SQLiteDataSource source = new SQLiteDataSource(readOnly);
    // With no log beside it, no server has it open, and a plain reader would leave a log behind.
    boolean inUse = Files.exists(Path.of(file + "-wal"));
    source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri() + (inUse ? "" : "?immutable=1"));
    return source;
  }

  @Override
  public DataSource dataSource() {
    return pool;
  }

  @Override
  public boolean hasTenantSchemas() {
    return false;
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public <T> T write(Supplier<T> change, Transactions transactions) {
    return writer.write(urgency.get(), change, transactions);
  }

  @Override
  public <T> T admit(AccountId account, Urgency asked, Supplier<T> write) {
    urgency.set(reserve.rationed(account, asked));
    try {
      return write.get();
    } finally {
      urgency.remove();
    }
  }

  public DiskReserve reserve() {
    return reserve;
  }

  /** Whether a server would refuse ordinary changes to a file that exists. It changes nothing. */
  public static boolean isOnAFullDisk(Path file) {
    return reserveFor(file, readOnly(file)).isFull();
  }

  private static DiskReserve reserveFor(Path file, DataSource store) {
    return new DiskReserve(file, file.toFile()::getUsableSpace, () -> freeBytesIn(store));
  }

  private static long freeBytesIn(DataSource store) {
    try (Connection connection = store.getConnection()) {
      return Long.parseLong(
          requireNonNull(
              Queries.text(
                  connection,
                  "SELECT freelist_count * page_size FROM pragma_freelist_count, pragma_page_size")));
    } catch (SQLException e) {
      throw Store.unavailable(e);
    }
  }

  @Override
  public void close() {
    writer.close();
    pool.close();
  }

  private static SQLiteConfig config() {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
    config.setBusyTimeout(2000);
    config.enforceForeignKeys(true);
    config.setGetGeneratedKeys(false);

    config.setOpenMode(SQLiteOpenMode.NOMUTEX); // The driver locks each connection itself.
    return config;
  }
}
