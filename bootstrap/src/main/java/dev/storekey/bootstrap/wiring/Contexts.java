package dev.storekey.bootstrap.wiring;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.sql.SqlBeans;
import dev.storekey.bootstrap.settings.AwsSettings;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.MailDelivery;
import dev.storekey.bootstrap.settings.NetworkSettings;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StorageSettings;
import dev.storekey.bootstrap.settings.Variables;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.ApplicationContextBuilder;
import java.util.Map;

/**
 * Builds application contexts. Micronaut reads no settings of its own: it is given Storekey's,
 * which have been checked, and the properties that follow from them.
 */
public final class Contexts {
  // The properties by which a factory knows whether to make an optional bean.
  static final String SQL_STORE = "storekey.sql-store";
  static final String LOCAL_PROVIDER = "storekey.local-provider";
  static final String LOCAL_MAIL = "storekey.local-mail";
  static final String MAKES_TABLE = "storekey.makes-table";
  static final String CONTROLLER_KEYS = "storekey.controller-keys";

  private Contexts() {}

  public static ApplicationContext forServer(Settings settings) {
    return builder(settings)
        .properties(settings.web().properties())
        .properties(isOnDynamoDb(settings) ? Map.of() : SqlBeans.PROPERTIES)
        .properties(
            Map.of(
                SQL_STORE,
                !isOnDynamoDb(settings),
                LOCAL_PROVIDER,
                settings.provider() instanceof ProviderSettings.Local))
        .build();
  }

  /**
   * A server inside another program's JVM, whose proxy and CAs it leaves alone. It opens no store:
   * {@code setup} is one, or a factory on the class path makes one from it.
   */
  public static ApplicationContext forTests(Settings settings, Object setup) {
    return withSettings(settings, plainBuilder(settings.keys(), settings.aws()))
        .classLoader(Contexts.class.getClassLoader())
        .singletons(setup)
        .properties(settings.web().properties())
        .properties(Map.of(LOCAL_PROVIDER, settings.provider() instanceof ProviderSettings.Local))
        .build();
  }

  /**
   * A context that can make the clients of other services. It has no SQL store, which would
   * migrate.
   */
  public static ApplicationContext forDoctor(Settings settings) {
    return builder(settings)
        .properties(isOnDynamoDb(settings) ? Map.of(SQL_STORE, false) : Map.of())
        .build();
  }

  /** A context that can make only the {@link ConfiguredKeyRing}. */
  public static ApplicationContext forKeyRing(
      KeySettings keys, AwsSettings aws, NetworkSettings network) {
    return builder(keys, aws, network).build();
  }

  /**
   * A context that can make only the store and the key ring, which it never generates.
   *
   * @param makesTable whether to make a missing table, if DynamoDB is an emulator
   */
  public static ApplicationContext forStore(
      Variables variables, Environment environment, StorageSettings store, boolean makesTable) {
    boolean sql = !(store instanceof StorageSettings.DynamoDb);
    return builder(
            KeySettings.read(variables, environment),
            AwsSettings.read(variables),
            NetworkSettings.read(variables))
        .singletons(store, environment)
        .properties(sql ? SqlBeans.PROPERTIES : Map.of())
        .properties(Map.of(SQL_STORE, sql, MAKES_TABLE, makesTable))
        .build();
  }

  private static boolean isOnDynamoDb(Settings settings) {
    return settings.store() instanceof StorageSettings.DynamoDb;
  }

  private static ApplicationContextBuilder builder(Settings settings) {
    return withSettings(settings, builder(settings.keys(), settings.aws(), settings.network()));
  }

  private static ApplicationContextBuilder withSettings(
      Settings settings, ApplicationContextBuilder builder) {
    return builder
        .singletons(settings, settings.store(), settings.environment())
        .properties(
            Map.of(
                CONTROLLER_KEYS,
                settings.legacy().cipherSecretName() != null,
                LOCAL_MAIL,
                settings.mail() instanceof MailDelivery.Local));
  }

  private static ApplicationContextBuilder builder(
      KeySettings keys, AwsSettings aws, NetworkSettings network) {
    network.install();
    AwsConnections.follow(network);
    return plainBuilder(keys, aws);
  }

  private static ApplicationContextBuilder plainBuilder(KeySettings keys, AwsSettings aws) {
    return ApplicationContext.builder()
        .deduceEnvironment(false)
        .enableDefaultPropertySources(false)
        .environmentPropertySource(false)
        .bootstrapEnvironment(false)
        .banner(false)
        .singletons(keys, aws)
        // With no region here, the SDK would query the instance metadata service. The default only
        // ever reaches an emulator: each real client's factory requires the setting.
        .properties(Map.of("aws.region", requireNonNullElse(aws.region(), "us-east-1")));
  }
}
