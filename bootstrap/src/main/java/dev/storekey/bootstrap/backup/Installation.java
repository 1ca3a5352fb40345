package dev.storekey.bootstrap.backup;

import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRingException;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.StorageSettings;
import dev.storekey.bootstrap.settings.Variables;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** Where the settings say that the embedded store and its key ring are. */
public record Installation(StorageSettings.Embedded store, KeySettings keys) {
  /**
   * Reads only the store and key settings, so that a backup does not need the rest to be valid.
   *
   * @throws StartupException for PostgreSQL or DynamoDB, which have their own backup tools
   */
  public static Installation read(Variables variables, Environment environment) {
    StorageSettings store = StorageSettings.read(variables, environment);
    if (store instanceof StorageSettings.Embedded embedded) {
      return new Installation(embedded, KeySettings.read(variables, environment));
    }
    String tools =
        store instanceof StorageSettings.Postgres
            ? "is postgres; use pg_dump and pg_restore"
            : "is dynamodb; use the table's point-in-time recovery";
    throw Setting.STOREKEY_STORE.wrong(
        tools
            + ", and keep the key ring too. `storekey backup` and `storekey restore FILE` are for the embedded store");
  }

  Optional<Path> keyFile() {
    return keys instanceof KeySettings.InFile inFile
        ? Optional.of(inFile.file())
        : Optional.empty();
  }

  /**
   * Runs {@code step} on the key file. A failure is reported with the setting and the file's path.
   */
  <T> T withKeyFile(Function<KeyFile, T> step) {
    Path file = keyFile().orElseThrow();
    try {
      return step.apply(new KeyFile(file));
    } catch (KeyRingException e) {
      throw keys.setting().wrong("(" + file + ") " + e.getMessage());
    }
  }
}
