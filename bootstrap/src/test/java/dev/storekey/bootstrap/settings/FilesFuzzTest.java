package dev.storekey.bootstrap.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.storekey.domain.policy.Policy;
import dev.storekey.testing.host.Child;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * A file of the server's is either understood, or stops start-up with one line that names a
 * setting.
 */
class FilesFuzzTest {
  @TempDir static Path folder;

  static Stream<byte[]> settings() {
    return Stream.of(
            """
            STOREKEY_ENV: test
            STOREKEY_HOST: "[::1]"
            STOREKEY_PORT: 8081
            STOREKEY_PUBLIC_URL: https://Auth.example.test/
            STOREKEY_ALLOWED_ORIGINS: &origins [https://a.test, "http://localhost:3000"]
            STOREKEY_TRUSTED_PROXIES: [10.0.0.0/8, "::1"]
            STOREKEY_SESSION_TTL: 15m
            STOREKEY_SELF_SERVE: on
            """,
            """
            STOREKEY_STORE: dynamodb
            STOREKEY_DYNAMODB_TABLE: t
            STOREKEY_OIDC_ISSUER: https://issuer.test/pool
            STOREKEY_OIDC_CLIENT_ID: 0123
            STOREKEY_DIRECTORY: controller
            CONTROLLER_BASE_URL: https://controller.test
            STOREKEY_CELLS_EU1_URL: https://eu1.test
            STOREKEY_SHOPIFY_URL: https://{shop}
            STOREFRONT_LEGACY_KEYS: ~
            """,
            "STOREKEY_PORT: 1\nSTOREKEY_PORT: 2",
            "a: &a [*a]\n---\n? !!set {}")
        .flatMap(text -> Stream.of(text.getBytes(UTF_8), text.getBytes(StandardCharsets.UTF_16)));
  }

  @MethodSource("settings")
  @FuzzTest
  void settingsFile(byte[] content) throws IOException {
    try {
      Map<String, String> entries = new HashMap<>(SettingsFile.read(write(content)));
      assertThat(entries.keySet()).allMatch(Variables::isKnown);
      // The fuzzer does not get to choose files to open.
      entries
          .keySet()
          .removeIf(name -> name.endsWith("_FILE") || name.equals(Setting.STOREKEY_CONFIG.name()));
      Settings settings =
          Settings.read(
              new Variables(entries),
              /* devCommand= */ !entries.containsKey(Setting.STOREKEY_OIDC_ISSUER.name()));

      assertThat(settings.listen().port()).isBetween(1, 65535);
      assertThat(settings.web().origins().allowed())
          .allMatch(origin -> origin.matches("https?://[^/*\\s]+"));
      if (settings.environment().isProduction()) {
        assertThat(settings.web().secureCookies()).isTrue();
        assertThat(settings.provider()).isInstanceOf(ProviderSettings.Oidc.class);
      }
    } catch (StartupException e) {
      assertThat(e.getMessage())
          .hasLineCount(1)
          .matches(
              line -> Variables.isKnown(line.substring(0, line.indexOf(' '))), "names a setting");
    }
  }

  private static Path write(byte[] content) throws IOException {
    return Files.write(folder.resolve("file.yaml"), content);
  }

  static Stream<byte[]> policies() throws IOException {
    return Stream.of(
            Files.readString(Child.ROOT.resolve("examples/gateway/policy.yaml")),
            "scopes: [{name: a, roles: &r [OWNER]}]\nrules:\n- {path: /**, methods: get, scopes: a, credentials: [session]}\n- {path: /, public: true}",
            "rules:\n- {path: /a, public: true, scopes: [settings:read]}",
            "rules: &a [*a]\nscopes: !!null x",
            "rules:\n- <<: {path: /}\n  credentials: []")
        .map(text -> text.getBytes(UTF_8));
  }

  /** No rule is dropped, and none is open or unrestricted unless the file says so. */
  @MethodSource("policies")
  @FuzzTest
  void policy(byte[] content) throws IOException {
    Policy policy;
    try {
      policy = PolicyFile.read(write(content));
    } catch (StartupException e) {
      assertThat(e.getMessage()).hasLineCount(1).startsWith("STOREKEY_POLICY_FILE ");
      return;
    }
    Node root = new Yaml().compose(new UnicodeReader(new ByteArrayInputStream(content)));
    List<Node> written =
        valueOf(root, "rules") instanceof SequenceNode list ? list.getValue() : List.of();
    assertThat(policy.rules())
        .zipSatisfy(
            written,
            (rule, entry) -> {
              assertThat(rule.isPublic())
                  .isEqualTo(
                      valueOf(entry, "public") instanceof ScalarNode open
                          && open.getValue().equalsIgnoreCase("true"));
              assertThat(rule.need().all().isEmpty()).isEqualTo(valueOf(entry, "scopes") == null);
              assertThat(rule.methods().isEmpty()).isEqualTo(valueOf(entry, "methods") == null);
              assertThat(policy.scopes().all().containsAll(rule.need().all())).isTrue();
            });
  }

  private static Node valueOf(Node mapping, String key) {
    return ((MappingNode) mapping)
        .getValue().stream()
            .filter(entry -> ((ScalarNode) entry.getKeyNode()).getValue().equals(key))
            .map(NodeTuple::getValueNode)
            .findFirst()
            .orElse(null);
  }
}
