package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.sql.Database;
import dev.storekey.adapters.sql.SqlBeans;
import dev.storekey.adapters.sql.SqliteDatabase;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.StoreSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Opens the store that the settings name. */
public final class StoreWiring {
  private StoreWiring() {}

  public static void add(Parts parts, StoreSettings settings) {
    if (settings instanceof StoreSettings.Embedded embedded) {
      parts.bean(parts.closing(sqlite(embedded.folder())));
      parts.properties(SqlBeans.PROPERTIES);
    }
  }

  private static Database sqlite(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      }
      return SqliteDatabase.open(folder.resolve("storekey.db"));
    } catch (IOException | RuntimeException e) {
      throw Setting.STOREKEY_DATA_DIR.wrong(
          "(" + folder + ") does not hold a store that this release can open: " + e);
    }
  }
}
