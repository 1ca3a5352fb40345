package dev.storekey.adapters.keys;

import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.util.Optional;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClientBuilder;
import software.amazon.awssdk.services.secretsmanager.model.GetSecretValueRequest;
import software.amazon.awssdk.services.secretsmanager.model.ResourceExistsException;
import software.amazon.awssdk.services.secretsmanager.model.ResourceNotFoundException;

/** A small client for AWS Secrets Manager. Failures are thrown as {@link KeyRingException}. */
public final class SecretsManager implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(4);

  private final SecretsManagerClient client;

  /** {@code builder} has the region, credentials and endpoint. */
  public SecretsManager(SecretsManagerClientBuilder builder) {
    this.client = builder.overrideConfiguration(calls -> calls.apiCallTimeout(TIMEOUT)).build();
  }

  /** The current text of a secret; empty if there is no such secret, or it has no value yet. */
  public Optional<Secret> read(String name) {
    return read(GetSecretValueRequest.builder().secretId(name).build());
  }

  Optional<Secret> readVersion(String name, String version) {
    return read(GetSecretValueRequest.builder().secretId(name).versionId(version).build());
  }

  /**
   * Adds a version and makes it current, creating the secret if there is none. Returns false if a
   * version with that id already has another value, so the write is conditional and safe to retry.
   */
  boolean addVersion(String name, String version, Secret value) {
    try {
      try {
        client.putSecretValue(
            put -> put.secretId(name).clientRequestToken(version).secretString(value.reveal()));
      } catch (ResourceNotFoundException e) {
        client.createSecret(
            create -> create.name(name).clientRequestToken(version).secretString(value.reveal()));
      }
      return true;
    } catch (ResourceExistsException e) {
      return false;
    } catch (SdkException e) {
      throw new KeyRingException("cannot be written (" + e.getMessage() + ")", e);
    }
  }

  @Override
  public void close() {
    client.close();
  }

  private Optional<Secret> read(GetSecretValueRequest request) {
    try {
      String text = client.getSecretValue(request).secretString();
      if (text == null) {
        throw new KeyRingException("must be a text secret, not a binary one");
      }
      return Optional.of(new Secret(text));
    } catch (ResourceNotFoundException e) {
      return Optional.empty();
    } catch (SdkException e) {
      throw new KeyRingException("cannot be read (" + e.getMessage() + ")", e);
    }
  }
}
