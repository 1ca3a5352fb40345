package dev.storekey.bootstrap.settings;

import java.nio.file.Path;

/** Which store to use. */
public sealed interface StoreSettings {

  /** SQLite, in the data folder. */
  record Embedded(Path folder) implements StoreSettings {}

  /** The values of {@code STOREKEY_STORE}. */
  enum Kind {
    EMBEDDED
  }

  static StoreSettings read(Variables variables) {
    return switch (variables.choice(Setting.STOREKEY_STORE, Kind.class).orElse(Kind.EMBEDDED)) {
      case EMBEDDED -> new Embedded(dataFolder(variables));
    };
  }

  static Path dataFolder(Variables variables) {
    return variables.path(Setting.STOREKEY_DATA_DIR).orElse(Path.of(".storekey").toAbsolutePath());
  }
}
