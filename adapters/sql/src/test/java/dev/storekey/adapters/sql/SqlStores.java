package dev.storekey.adapters.sql;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.sqlite.SqliteDatabase;
import dev.storekey.application.port.store.Store;
import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a store the way the server does. */
public final class SqlStores {
  private SqlStores() {}

  public static Store on(Database database) {
    return ApplicationContext.builder()
        .deduceEnvironment(false)
        .properties(SqlBeans.PROPERTIES)
        .singletons(database)
        .start()
        .getBean(Store.class);
  }

  /** In a folder whose name a JDBC URL could misread. */
  public static Path newFile() {
    try {
      return Files.createTempDirectory(Path.of("target"), "data ?x=1#%41 ").resolve("storekey.db");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static SqliteDatabase sqlite(Path file) {
    try {
      return SqliteDatabase.open(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
