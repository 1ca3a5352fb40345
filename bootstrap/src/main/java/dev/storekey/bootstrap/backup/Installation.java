package dev.storekey.bootstrap.backup;

import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRingException;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.StoreSettings;
import dev.storekey.bootstrap.settings.Variables;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** Where the settings say that the embedded store and its key ring are. */
public record Installation(StoreSettings.Embedded store, KeySettings keys) {
  /**
   * Reads those settings alone, so that a backup needs none of the server's others.
   *
   * @throws StartupException for a shared store, which has tools of its own
   */
  public static Installation read(Variables variables, Environment environment) {
    StoreSettings store = StoreSettings.read(variables, environment);
    if (store instanceof StoreSettings.Embedded embedded) {
      return new Installation(embedded, KeySettings.read(variables, environment));
    }
    String tools =
        store instanceof StoreSettings.Postgres
            ? "is postgres; use pg_dump and pg_restore"
            : "is dynamodb; use the table's point-in-time recovery";
    throw Setting.STOREKEY_STORE.wrong(
        tools
            + ", and keep the key ring too. `storekey backup` and `storekey restore` are for the embedded store");
  }

  Optional<Path> keyFile() {
    return keys instanceof KeySettings.InFile inFile
        ? Optional.of(inFile.file())
        : Optional.empty();
  }

  /** Does something with the key file, and names that file if it fails. */
  <T> T withKeyFile(Function<KeyFile, T> step) {
    Path file = keyFile().orElseThrow();
    try {
      return step.apply(new KeyFile(file));
    } catch (KeyRingException e) {
      throw keys.setting().wrong("(" + file + ") " + e.getMessage());
    }
  }
}
