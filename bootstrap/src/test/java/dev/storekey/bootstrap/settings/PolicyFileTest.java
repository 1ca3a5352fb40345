package dev.storekey.bootstrap.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.policy.Rule;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      rules:~- {path: /a}~- {path: /b, scope: [settings:read]}            | has scope, which is none of | 3
      rules:~- path: /a~  scopes:~  - settings:read~  - orders:reed       | unknown scope               | 5
      rules:~- {path: /a, scopes: []}                                     | empty list of scopes        | 2
      rules:~- {path: /a, any_scopes: []}                                 | empty list of any_scopes    | 2
      rules:~- {path: /a, any_scopes: [orders:reed]}                      | unknown scope               | 2
      rules:~- {path: /a, public: true, any_scopes: [settings:read]}      | public rule that also names | 2
      rules:~- {path: "/{shop}", any_shop: true}                          | is for a path with no {shop} | 2
      rules:~- {path: /a, any_shop: maybe}                                | any_shop must be among      | 2
      rules:~- {path: /a, public: true, any_shop: true}                   | public rule that also names | 2
      rules:~- {path: /a, scopes: }                                       | unknown scope               | 2
      rules:~- {path: /a, credentials: [apikey]}                          | credentials must be among   | 2
      rules:~- {path: /a, methods: [GTE]}                                 | methods must be among       | 2
      rules:~- {path: /a, public: maybe}                                  | public must be among        | 2
      rules:~- {path: /a, public: true, scopes: [settings:read]}          | public rule that also names | 2
      rules:~- {path: "/{shops}/a"}                                       | {shop}                      | 2
      rules:~- path: /a~  path: /b                                        | path a second time          | 3
      rules:~- {public: true}                                             | no path                     | 2
      rules: {path: /a}                                                   | list under rules            | 1
      rule: []                                                            | has rule, which is none of  | 1
      scopes:~- {name: a, roles: [ADMIN]}                                 | role must be                | 2
      scopes:~- {name: a}                                                 | no roles                    | 2
      scopes:~- {name: a, roles: [OWNER]}~- {name: a, roles: [MERCH]}     | a scope already             | 3
      scopes:~- {name: settings:deploy_live, roles: [MERCH]}              | a scope already             | 2
      rules:~- {path: /a~- b                                              | not valid YAML              | 3
      """)
  void aMistakeIsNamedWithItsLine(String lines, String cause, int line) throws IOException {
    Path file = Files.writeString(folder.resolve("policy.yaml"), lines.replace("~", "\n"));

    assertThatThrownBy(() -> PolicyFile.read(file))
        .isInstanceOf(StartupException.class)
        .hasMessageStartingWith("STOREKEY_POLICY_FILE ")
        .hasMessageContaining(cause)
        .hasMessageEndingWith(" at line " + line + ".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void theExampleReadsAlikeAsWindowsSavesIt(String encoding) throws IOException {
    String text =
        "\uFEFF"
            + Files.readString(Child.ROOT.resolve("examples/gateway/policy.yaml"))
                .replace("\n", "\r\n");

    Policy policy =
        PolicyFile.read(
            Files.writeString(folder.resolve("policy.yaml"), text, Charset.forName(encoding)));

    assertThat(policy.scopes().descriptions()).hasSize(6).containsValue("Refund orders");
    assertThat(policy.rules())
        .extracting(rule -> rule.need().onAnyShop())
        .containsExactly(false, false, true, true, false, false);
    assertThat(policy.rules())
        .extracting(Rule::isPublic, Rule::isForApiKeysOnly)
        .containsExactly(
            tuple(false, false),
            tuple(false, false),
            tuple(false, false),
            tuple(false, false),
            tuple(false, true),
            tuple(true, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          apps: [{client_id: a, name: A}]                                                   | no redirect_uris
          apps: [{client_id: a}]                                                            | no name
          apps: [{client_id: "https://a.test"}]                                             | with a path
          apps: [{client_id: "https://a.test/c"}, {client_id: "https://a.test/c"}]          | an earlier entry
          apps: [{client_id: storekey-cli, name: A, redirect_uris: ["https://a.test"]}]     | command line
          apps: [{client_id: a, name: A, redirect_uris: ["http://a.test"]}]                 | must be https
          apps: [{client_id: a, name: A, redirect_uris: ["https://a.test"], secret: x}]     | secret_sha256
          resources: [{uri: "https://a.test", name: A}]                                     | no scopes
          resources: [{uri: "https://a.test", name: A, scopes: ["tokens:manage"]}]          | no app can hold
          resources: [{uri: "a.test", name: A, scopes: ["settings:read"]}]                  | uri must be
          rules: [{path: /mcp, resource: "https://a.test"}]                                 | one of the resources
          """)
  void aMistakeInAnAppOrAResourceIsNamed(String policy, String problem) {
    assertThatThrownBy(() -> PolicyFile.parse(policy))
        .isInstanceOf(StartupException.class)
        .hasMessageContaining(problem);
  }
}
