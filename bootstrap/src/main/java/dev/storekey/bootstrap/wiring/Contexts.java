package dev.storekey.bootstrap.wiring;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.sql.SqlBeans;
import dev.storekey.bootstrap.settings.AwsSettings;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StoreSettings;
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
  static final String CONTROLLER_KEYS = "storekey.controller-keys";

  private Contexts() {}

  public static ApplicationContext forServer(Settings settings) {
    boolean sql = !(settings.store() instanceof StoreSettings.DynamoDb);
    return builder(settings.keys(), settings.aws())
        .singletons(settings)
        .properties(settings.web().properties())
        .properties(sql ? SqlBeans.PROPERTIES : Map.of())
        .properties(
            Map.of(
                SQL_STORE,
                sql,
                LOCAL_PROVIDER,
                settings.provider() instanceof ProviderSettings.Local,
                CONTROLLER_KEYS,
                settings.legacy().cipherSecretName() != null))
        .build();
  }

  /** A context that can make only the {@link ConfiguredKeyRing}. */
  public static ApplicationContext forKeyRing(KeySettings keys, AwsSettings aws) {
    return builder(keys, aws).build();
  }

  private static ApplicationContextBuilder builder(KeySettings keys, AwsSettings aws) {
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
