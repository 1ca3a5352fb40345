package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.dynamodb.DynamoStore;
import dev.storekey.adapters.sql.Database;
import dev.storekey.adapters.sql.PostgresDatabase;
import dev.storekey.adapters.sql.SqlBeans;
import dev.storekey.adapters.sql.SqliteDatabase;
import dev.storekey.application.port.Store;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.StoreSettings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.DynamoDbClientBuilder;

/** Opens the store that the settings name. */
public final class StoreWiring {
  private StoreWiring() {}

  public static void add(Parts parts, Settings settings, Aws aws) {
    StoreSettings store = settings.store();
    try {
      if (store instanceof StoreSettings.DynamoDb dynamo) {
        parts.bean(parts.closing(dynamo(dynamo, settings.environment(), aws)));
      } else {
        parts.bean(parts.closing(database(store)));
        parts.properties(SqlBeans.PROPERTIES);
      }
    } catch (StartupException e) {
      throw e;
    } catch (IOException | SQLException | RuntimeException e) {
      String why = e instanceof FileSystemException ? e.toString() : String.valueOf(e.getMessage());
      throw store
          .setting()
          .wrong("names a store that cannot be opened: " + why.replaceFirst("\\.\\s*$", ""));
    }
  }

  private static Database database(StoreSettings store) throws IOException, SQLException {
    if (store instanceof StoreSettings.Postgres postgres) {
      return PostgresDatabase.open(postgres.jdbcUrl(), postgres.poolSize());
    }
    StoreSettings.Embedded embedded = (StoreSettings.Embedded) store;
    if (!Files.isDirectory(embedded.folder())) {
      Files.createDirectories(
          embedded.folder(),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    return SqliteDatabase.open(embedded.file());
  }

  private static Store dynamo(StoreSettings.DynamoDb settings, Environment environment, Aws aws)
      throws IOException {
    DynamoDbClientBuilder client = DynamoDbClient.builder();
    URI endpoint = settings.endpoint();
    if (endpoint != null) {
      client.endpointOverride(endpoint);
    }
    boolean emulated = endpoint != null && !environment.isProduction();
    return DynamoStore.open(
        emulated ? aws.forEmulator(client) : aws.configured(client),
        settings.table(),
        environment.devCommand());
  }
}
