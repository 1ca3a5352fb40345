package dev.storekey.bootstrap.wiring;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.controller.SigV4;
import dev.storekey.adapters.keys.KeyRingException;
import dev.storekey.adapters.keys.SecretsManager;
import dev.storekey.bootstrap.settings.AwsSettings;
import dev.storekey.bootstrap.settings.Name;
import dev.storekey.domain.shared.Secret;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;

/** Makes AWS clients when they are first needed, so a server that needs none loads none. */
public final class Aws implements AutoCloseable {
  private final AwsSettings settings;
  private @Nullable SecretsManager secrets;

  public Aws(AwsSettings settings) {
    this.settings = settings;
  }

  <B extends AwsClientBuilder<B, ?>> B configured(B builder) {
    return builder.region(Region.of(settings.requireRegion()));
  }

  /** For an emulator in development, which takes any credentials, so that none need be found. */
  <B extends AwsClientBuilder<B, ?>> B forEmulator(B builder) {
    builder.region(Region.of(requireNonNullElse(settings.region(), "us-east-1")));
    return settings.accessKeyGiven()
        ? builder
        : builder.credentialsProvider(() -> AwsBasicCredentials.create("local", "local"));
  }

  SigV4 signer() {
    return new SigV4(DefaultCredentialsProvider.builder().build(), settings.requireRegion());
  }

  synchronized SecretsManager secrets() {
    if (secrets == null) {
      secrets = new SecretsManager(configured(SecretsManagerClient.builder()));
    }
    return secrets;
  }

  /** The value of a secret that a setting names, without which the server does not start. */
  Secret secret(Name setting, String name) {
    try {
      return secrets()
          .read(name)
          .orElseThrow(() -> setting.wrong("names a secret that does not exist, or has no value"));
    } catch (KeyRingException e) {
      throw setting.wrong("names a secret that " + e.getMessage());
    }
  }

  @Override
  public synchronized void close() {
    if (secrets != null) {
      secrets.close();
    }
  }
}
