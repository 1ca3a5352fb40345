package dev.storekey.bootstrap.moving;

import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.application.upgrade.UpgradeStore;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.StorageSettings;
import dev.storekey.bootstrap.wiring.CoreFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Ensures that a store is in this release's format before it is used. */
public final class StoreFormat {
  private static final Logger LOG = LoggerFactory.getLogger(StoreFormat.class);

  private StoreFormat() {}

  /**
   * Upgrades a SQL store. A DynamoDB table is left to {@code storekey migrate}, since that reads
   * all of it several times.
   */
  public static void require(Store store, StorageSettings settings) {
    if (isBehind(store, settings)) {
      if (settings instanceof StorageSettings.DynamoDb) {
        throw needsMigration(settings);
      }
      upgrade(store);
    }
  }

  /** Refuses a later release's format, and a store that is half loaded. It changes nothing. */
  public static boolean isBehind(Store store, StorageSettings settings) {
    if (store.dumps().unfinishedLoad().isPresent()) {
      throw settings
          .setting()
          .wrong(
              "names a store that is half loaded; run the same `storekey load` again to finish it");
    }
    long format = store.upgrades().format();
    if (format > Upgrades.CURRENT_FORMAT) {
      throw settings.setting().wrong("names a store that a later release has migrated");
    }
    return format < Upgrades.CURRENT_FORMAT;
  }

  public static StartupException needsMigration(StorageSettings settings) {
    return settings
        .setting()
        .wrong(
            "names a table that an earlier release wrote; stop its nodes, and run `storekey migrate`");
  }

  static void upgrade(Store store) {
    LOG.info("Bringing an earlier release's records up to date");
    new UpgradeStore(store, CoreFactory.CLOCK).run(notice -> LOG.warn("{}", notice));
  }
}
