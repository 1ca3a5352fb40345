package dev.storekey.bootstrap.doctor;

import dev.storekey.adapters.dynamodb.DynamoStore;
import dev.storekey.adapters.sql.postgres.PostgresInspection;
import dev.storekey.adapters.sql.sqlite.SqliteDatabase;
import dev.storekey.bootstrap.moving.StoreFormat;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.StorageSettings;
import dev.storekey.bootstrap.wiring.ConfiguredKeyRing;
import io.micronaut.context.BeanContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The store, its user's rights, and the key ring. */
record StorageChecks(Settings settings, BeanContext clients, Report report) {
  void run() {
    StorageSettings store = settings.store();
    if (isUsable(store)) {
      new ReadKeyCheck(store, clients, report).run();
    }
    if (report.check("Key ring", settings.keys().setting(), this::keyRing)
        && settings.keys() instanceof KeySettings.InFile ring
        && !canCreateIn(ring.file().getParent())) {
      report.note("Key ring", "its folder is read-only, so this node cannot rotate the keys.");
    }
  }

  private boolean isUsable(StorageSettings store) {
    if (store instanceof StorageSettings.Embedded embedded) {
      return report.check("Store", store.setting(), () -> store.opening(() -> embedded(embedded)));
    }
    return store instanceof StorageSettings.Postgres postgres
        ? postgres(postgres)
        : dynamoDb((StorageSettings.DynamoDb) store);
  }

  private static String embedded(StorageSettings.Embedded store) throws IOException, SQLException {
    Path file = store.file();
    if (!canCreateIn(store.folder()) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new IOException(file + " cannot be written by this user");
    }
    if (Files.exists(file) && SqliteDatabase.isOnAFullDisk(file)) {
      throw new IOException(
          "the disk of "
              + file
              + " is full, so only logins and endings succeed. Free some room, or make it larger");
    }
    return file
        + "; "
        + (Files.exists(file) ? SqliteDatabase.inspect(file) : "the first start will make it")
        + ".";
  }

  private boolean postgres(StorageSettings.Postgres store) {
    List<String> missing = new ArrayList<>();
    boolean reached =
        report.check(
            "Store",
            store.setting(),
            () -> {
              PostgresInspection found =
                  store.opening(() -> PostgresInspection.of(store.address()));
              missing.addAll(found.missingRights());
              return found.summary() + ".";
            });
    return reached
        && report.check(
            "Store's rights",
            store.setting(),
            () -> rights(missing, "Grant them to the user in STOREKEY_DATABASE_URL."));
  }

  private boolean dynamoDb(StorageSettings.DynamoDb store) {
    boolean reached =
        report.check(
            "Store",
            store.setting(),
            () -> {
              if (StoreFormat.isBehind(clients.getBean(DynamoStore.class), store)) {
                throw StoreFormat.needsMigration(store);
              }
              return "the table " + store.table() + " has the right keys and index.";
            });
    return reached
        && report.check(
            "Store's rights",
            store.setting(),
            () ->
                rights(
                    clients.getBean(DynamoStore.class).missingRights(),
                    "Allow them on STOREKEY_DYNAMODB_TABLE, as deploy/cloudformation.yaml does."));
  }

  private static String rights(List<String> missing, String advice) {
    if (!missing.isEmpty()) {
      throw new StartupException(
          "These are missing: " + String.join("; ", missing) + ". " + advice);
    }
    return "all that Storekey needs.";
  }

  private String keyRing() {
    ConfiguredKeyRing ring = clients.getBean(ConfiguredKeyRing.class);
    boolean mayBeMade =
        settings.mayGenerateKeys()
            && settings.keys() instanceof KeySettings.InFile given
            && canCreateIn(given.file().getParent());
    return ring.read(mayBeMade)
        .map(found -> ring.place() + " holds a usable one.")
        .orElse("the first start will make it, in " + ring.place() + ".");
  }

  /** Whether this user can write in the folder, or could make it. */
  private static boolean canCreateIn(@Nullable Path folder) {
    return folder != null
        && (Files.exists(folder)
            ? Files.isDirectory(folder) && Files.isWritable(folder)
            : canCreateIn(folder.getParent()));
  }
}
