package dev.storekey.adapters.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.testing.standin.SecretsManagerStub;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;

class KeyRingSecretTest implements KeyRingSourceContract {
  @AutoClose private final SecretsManagerStub aws = new SecretsManagerStub();

  @AutoClose
  private final SecretsManager secrets =
      new SecretsManager(
          SecretsManagerClient.builder()
              .endpointOverride(aws.server.uri("/"))
              .region(Region.EU_WEST_1)
              .credentialsProvider(() -> AwsBasicCredentials.create("dummy", "dummy")));

  @Override
  public KeyRingSource source() {
    return new KeyRingSecret(secrets, "storekey/keys");
  }

  @Test
  void aSecretThatWasMadeEmptyIsFilledAndOneThatHoldsSomethingElseIsLeftAlone() {
    aws.define("storekey/keys");
    assertThat(source().create(KeyRing.generate())).isTrue();

    aws.define("storekey/keys", "hunter2");
    assertThatThrownBy(() -> source().create(KeyRing.generate()))
        .hasMessage("is not a Storekey key ring");
    assertThat(secrets.read("storekey/keys").orElseThrow().reveal()).isEqualTo("hunter2");
  }

  @Test
  void aDenialIsNotTakenForAMissingSecret() {
    aws.server.on("/", 400, "{\"__type\":\"AccessDeniedException\",\"message\":\"Not allowed\"}");

    assertThatThrownBy(source()::read).hasMessageStartingWith("cannot be read (Not allowed");
  }
}
