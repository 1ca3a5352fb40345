package dev.storekey.bootstrap;

import dev.storekey.adapters.local.DemoData;
import dev.storekey.bootstrap.backup.FolderLock;
import dev.storekey.bootstrap.logging.Logging;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StorageSettings;
import dev.storekey.bootstrap.settings.Variables;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the server until the process ends. */
final class Serving {
  /** Held until the process exits, so that it is not released before the store has closed. */
  private static @Nullable FolderLock folderLock;

  private Serving() {}

  /** Returns once the server is ready. */
  static void begin(Variables variables, boolean devCommand) {
    Settings settings = variables.explaining(() -> Settings.read(variables, devCommand));
    Logging.configure(settings.environment(), settings.logLevel());
    Logger log = LoggerFactory.getLogger(Main.class);
    Server server = new Server();
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "storekey-shutdown"));
    lockDataFolder(settings); // Waits for a restore that is under way.
    List<DemoData.Person> demoPeople = variables.explaining(() -> server.start(settings));
    lockDataFolder(settings); // On a first start, there was no folder yet.

    settings.warnings(variables).forEach(warning -> log.warn("{}", warning));
    settings.network().problems().forEach(problem -> log.warn("{} It is ignored.", problem));
    log.info("Storekey is ready at {}", settings.listen().publicUrl());
    if (devCommand) {
      System.out.println(DevBanner.text(settings, demoPeople));
    }
  }

  private static void lockDataFolder(Settings settings) {
    if (folderLock == null
        && settings.store() instanceof StorageSettings.Embedded embedded
        && Files.isDirectory(embedded.folder())) {
      folderLock = FolderLock.forServer(embedded);
    }
  }
}
