package dev.storekey.bootstrap.operations;

import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.Dynalite;
import dev.storekey.testing.host.TestPostgres;
import dev.storekey.testing.standin.SecretsManagerStub;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A back end that is missing stops start-up. Nothing stands in for it. */
class BackEndStartupIT {
  @AutoClose private final SecretsManagerStub secrets = new SecretsManagerStub();

  @Test
  void aSecretThatIsMissingOrUnreachableHasNoFallbackEvenInDevelopment() {
    Node node =
        Node.dev().set(Cluster.using(secrets)).set("STOREFRONT_SESSION_SIGNING_KEY_NAME", "keys");
    assertThat(node.refusalToStart())
        .contains("STOREFRONT_SESSION_SIGNING_KEY_NAME", "storekey keys init");

    assertThat(
            node.run("keys", "init").awaitOutput("Made a key ring in the secret keys").exitCode())
        .isZero();
    secrets.close();

    assertThat(node.refusalToStart())
        .contains("STOREFRONT_SESSION_SIGNING_KEY_NAME", "cannot be read");
    assertThat(node.folder).isEmptyDirectory();
  }

  @Test
  void aSharedStoreInProductionWaitsForKeysInitWhichNeverReplacesARing() throws IOException {
    try (Node node = Node.serving(ISSUER).set("STOREKEY_STORE", "postgres")) {
      node.set("STOREKEY_DATABASE_URL", TestPostgres.url(TestPostgres.PORT, "missing"));
      assertThat(node.refusalToStart()).contains("STOREKEY_KEY_FILE", "storekey keys init");

      assertThat(node.run("keys", "init").awaitOutput("Made a key ring").exitCode()).isZero();
      String ring = Files.readString(node.folder.resolve(".storekey/keys.json"));
      assertThat(node.run("keys", "init").awaitOutput("left as it is").exitCode()).isZero();

      assertThat(node.folder.resolve(".storekey/keys.json")).hasContent(ring);
      assertThat(node.packaged().refusalToStart())
          .contains("STOREKEY_DATABASE_URL", "\"missing\" does not exist")
          .doesNotContain("hunter2");
    }
  }

  @Test
  void aFileWhoseNameTheLocaleCannotHoldIsBlamedOnTheLocale() {
    List<String> line =
        List.of(
            "sh",
            "-c",
            "STOREKEY_CONFIG=$(printf 'caf\\303\\251.yml') exec \"$0\" -jar \"$1\" serve",
            "java",
            Child.ROOT.resolve("bootstrap/target/storekey.jar").toString());

    assertThat(
            new Child(Child.newFolder(), Map.of("LC_ALL", "C"), line)
                .awaitOutput("set LC_ALL=C.UTF-8")
                .exitCode())
        .isEqualTo(2);
  }

  @Test
  void aKeyFileThatWasLostIsNotQuietlyReplaced() throws IOException {
    Node node = Node.serving(ISSUER).onSqlite().start();
    node.close();

    Files.delete(node.folder.resolve(".storekey/keys.json"));

    assertThat(node.refusalToStart()).contains("STOREKEY_KEY_FILE", "put yours back");
  }

  @Test
  void onlyDevCreatesAMissingTableAndItNeedsNoAwsAccount() {
    Map<String, String> table =
        Map.of(
            "STOREKEY_STORE",
            "dynamodb",
            "STOREKEY_DYNAMODB_TABLE",
            Samples.unique("t"),
            "STOREKEY_DYNAMODB_ENDPOINT",
            "http://127.0.0.1:" + Dynalite.PORT);
    assertThat(Node.serving(ISSUER).set(table).set("STOREKEY_ENV", "test").refusalToStart())
        .contains("STOREKEY_DYNAMODB_TABLE", "no such table");

    try (Node dev = Node.dev().packaged().set(table).start()) {
      dev.process().awaitOutput("owner@acme.test");
    }
  }
}
