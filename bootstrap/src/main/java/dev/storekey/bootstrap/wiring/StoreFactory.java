package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.dynamodb.DynamoStore;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.postgres.PostgresDatabase;
import dev.storekey.adapters.sql.sqlite.SqliteDatabase;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.settings.AwsSettings;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.bootstrap.settings.StorageSettings;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Property;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.sql.SQLException;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.services.dynamodb.DynamoDbClientBuilder;

/**
 * Opens the store that the settings name. A SQL {@link Store} is made by its adapter, from the
 * {@link Database}.
 */
@Factory
final class StoreFactory {

  /**
   * @param keys unused, but injected so that the key ring is opened first. In production, a missing
   *     ring is generated only while the embedded store's file does not yet exist.
   */
  @Singleton
  @Bean(preDestroy = "close")
  @Requires(property = Contexts.SQL_STORE, value = "true")
  Database database(StorageSettings store, LiveKeys keys) {
    return store.opening(
        () ->
            store instanceof StorageSettings.Postgres postgres
                ? PostgresDatabase.open(postgres.address(), postgres.poolSize())
                : sqlite((StorageSettings.Embedded) store));
  }

  @Singleton
  @Requires(property = Contexts.SQL_STORE, value = "true")
  DiskWatcher diskWatcher(Database database) {
    return new DiskWatcher(database);
  }

  @Singleton
  @Bean(preDestroy = "close")
  @Requires(property = Contexts.SQL_STORE, value = "false")
  DynamoStore dynamoStore(
      StorageSettings settings,
      Environment environment,
      AwsSettings aws,
      @Property(name = Contexts.MAKES_TABLE, defaultValue = "false") boolean makesTable,
      DynamoDbClientBuilder client) {
    StorageSettings.DynamoDb store = (StorageSettings.DynamoDb) settings;
    URI endpoint = store.endpoint();
    if (endpoint != null) {
      client.endpointOverride(endpoint);
    }
    boolean emulated = endpoint != null && !environment.isProduction();
    if (!emulated) {
      aws.requireRegion();
    } else if (!aws.accessKeyGiven()) {
      // An emulator takes any credentials, so none are searched for.
      client.credentialsProvider(() -> AwsBasicCredentials.create("local", "local"));
    }
    return store.opening(
        () ->
            DynamoStore.open(
                client,
                new AwsConnections().createHttpClientBuilder(),
                store.table(),
                environment.devCommand() || (makesTable && endpoint != null)));
  }

  private static Database sqlite(StorageSettings.Embedded embedded)
      throws IOException, SQLException {
    embedded.createdFolder();
    return SqliteDatabase.open(embedded.file());
  }
}
