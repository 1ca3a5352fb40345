package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.controller.SigV4;
import dev.storekey.adapters.keys.SecretsManager;
import dev.storekey.bootstrap.settings.AwsSettings;
import io.micronaut.aws.sdk.v2.client.apache.ApacheClientFactory;
import io.micronaut.context.BeanProvider;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Replaces;
import jakarta.inject.Singleton;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProviderChain;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClientBuilder;

/**
 * Clients of AWS services. Micronaut gives each its region, credentials and connections. They are
 * injected lazily, through a {@link BeanProvider}, so a client is built only if it is needed.
 */
@Factory
final class AwsFactory {
  @Singleton
  @Bean(preDestroy = "close")
  @Replaces(bean = SdkHttpClient.class, factory = ApacheClientFactory.class)
  SdkHttpClient connections() {
    return new AwsConnections().createHttpClientBuilder().build();
  }

  @Singleton
  @Bean(preDestroy = "close")
  SecretsManager secretsManager(AwsSettings aws, SecretsManagerClientBuilder client) {
    aws.requireRegion();
    return new SecretsManager(client);
  }

  @Singleton
  SigV4 signer(AwsSettings aws, AwsCredentialsProviderChain credentials) {
    return new SigV4(credentials, aws.requireRegion());
  }
}
