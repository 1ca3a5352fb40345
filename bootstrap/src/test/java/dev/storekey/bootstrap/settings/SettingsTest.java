package dev.storekey.bootstrap.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final String KEY = "0123456789abcdef0123456789abcdef";

  private final Map<String, String> environment =
      new HashMap<>(
          Map.of(
              "STOREKEY_OIDC_ISSUER",
              "https://id.example.test",
              "STOREKEY_OIDC_CLIENT_ID",
              "console"));

  @TempDir Path folder;

  private Settings read() {
    return Settings.read(new Variables(environment), false);
  }

  @Test
  void theDefaultsAreProductionOnLoopback() {
    Settings settings = read();

    assertThat(settings.environment().isProduction()).isTrue();
    assertThat(settings.listen().publicUrl()).hasToString("http://127.0.0.1:8080");
    assertThat(settings.sessions().lifetimes()).isEqualTo(SessionLifetimes.DEFAULT);
    assertThat(settings.keys())
        .isEqualTo(new KeySettings.InFile(Path.of(".storekey/keys.json").toAbsolutePath()));
  }

  @ParameterizedTest
  @CsvSource({
    "STOREKEY_PORT,http",
    "STOREKEY_PORT,0",
    "STOREKEY_PORT,65536",
    "STOREKEY_HOST,a b",
    "STOREKEY_HOST,localhost:80",
    "STOREKEY_PUBLIC_URL,example.test",
    "STOREKEY_PUBLIC_URL,https://example.test/auth",
    "STOREKEY_STORE,mysql",
    "STOREKEY_DIRECTORY,ldap",
    "STOREKEY_OPERATOR_ACCOUNT,ws-0123456789abcdef0123",
    "STOREKEY_WEBHOOK_URL,http://hooks.example.test",
    "STOREFRONT_LEGACY_KEYS,off",
    "STOREKEY_LEGACY_KEYS_OVERRIDE,true",
    "STOREKEY_LEGACY_KEY_SECRET_NAME,no-cells",
    "STOREKEY_CELLS_EU_1_URL,eu",
    "STOREKEY_SERVICE_KEYS,hunter2",
    "STOREKEY_OIDC_ISSUER,''",
    "STOREKEY_OIDC_CLIENT_ID,''",
    "STOREKEY_OIDC_JWKS_URL,file:///keys",
    "STOREKEY_SESSION_TTL,7200",
    "STOREKEY_SESSION_TTL,0s",
    "STOREKEY_SESSION_MAX_AGE,-1h",
    "STOREKEY_TRUSTED_PROXIES,proxy.test",
    "STOREKEY_TRUSTED_PROXIES,10.0.0.0/33",
    "STOREKEY_LOG_LEVEL,loud",
    "STOREKEY_OIDC_CLIENT_AUTH,jwt",
    "STOREKEY_GITHUB_SCANNING_KEYS_URL,http://github.test/keys",
    "STOREKEY_CONFIG,missing.yml"
  })
  void aWrongSettingIsNamed(String name, String value) {
    environment.put(name, value);

    assertThatThrownBy(this::read)
        .isInstanceOf(StartupException.class)
        .hasMessageStartingWith(name + " ")
        .hasMessageNotContaining("hunter2");
  }

  @ParameterizedTest
  @CsvSource({
    "STOREKEY_WEBHOOK_URL,https://user:hunter2@hooks.example.test/in,a user name or a password",
    "STOREKEY_WEBHOOK_URL,https://user:hunter2/#@hooks.example.test,a user name or a password",
    "STOREKEY_WEBHOOK_URL,https://hooks.example.test/in#hunter2,a #",
    "STOREKEY_CI_ISSUERS,https://user:hunter2@ci.example.test,a user name or a password",
    "STOREKEY_SHOPIFY_URL,https://user:hunter2@{shop},a user name or a password"
  })
  void anAddressIsRefusedForItsRealCause(String name, String value, String cause) {
    environment.put(name, value);

    assertThatThrownBy(this::read)
        .hasMessageStartingWith(name + " must not have " + cause)
        .hasMessageNotContaining("hunter2");
  }

  @ParameterizedTest
  @CsvSource({
    "STOREFRONT_SESSION_SIGNING_KEY,hunter2",
    "STOREKEY_PUBLIC_URL,http://auth.example.test",
    "STOREKEY_OIDC_ISSUER,http://id.example.test",
    "STOREKEY_OIDC_JWKS_URL,http://id.example.test/keys"
  })
  void aShortcutIsAllowedInDevelopmentOnly(String name, String value) {
    environment.put(name, value);

    for (String production : List.of("", "prod", "staging", "development")) {
      environment.put("FULL_ENV", production);
      assertThatThrownBy(this::read)
          .hasMessageStartingWith(name + " ")
          .hasMessageNotContaining("hunter2");
    }
    for (String development : List.of("local", "dev", "test")) {
      environment.put("STOREKEY_ENV", development);
      assertThat(read().toString()).doesNotContain("hunter2");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "STOREKEY_STORE,postgres,STOREKEY_DATABASE_URL",
    "STOREKEY_STORE,dynamodb,STOREKEY_DYNAMODB_TABLE",
    "STOREKEY_DYNAMODB_TABLE,t,STOREKEY_STORE",
    "STOREKEY_WEBHOOK_URL,https://hooks.example.test,STOREKEY_WEBHOOK_SECRETS",
    "STOREKEY_WEBHOOK_EVENTS,member.*,STOREKEY_WEBHOOK_URL",
    "STOREKEY_DIRECTORY,controller,CONTROLLER_BASE_URL",
    "STOREKEY_CELLS_EU_REGION,eu-west-1,STOREKEY_CELLS_EU_URL"
  })
  void aSettingThatNeedsAnotherNamesIt(String name, String value, String needed) {
    environment.put(name, value);

    assertThatThrownBy(this::read).hasMessageStartingWith(needed + " must ");
  }

  @Test
  void onlyTheDevCommandRunsTheLocalProvider() {
    environment.clear();
    assertThat(Settings.read(new Variables(environment), true).provider())
        .isEqualTo(new ProviderSettings.Local());

    environment.put("STOREKEY_ENV", "dev");
    assertThatThrownBy(this::read).hasMessageStartingWith("STOREKEY_OIDC_ISSUER must be set");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF"})
  void aFileHasTheSameKeysAndTheEnvironmentBeatsIt(Charset charset, String mark)
      throws IOException {
    String yaml =
        "# ours\r\nSTOREKEY_PORT: 1\r\nSTOREKEY_SESSION_TTL: 90m\r\nSTOREKEY_SESSION_ISSUER: 010\r\nSTOREKEY_SERVICE_KEYS: ["
            + KEY
            + ", x"
            + KEY
            + "]\r\n";
    environment.put(
        "STOREKEY_CONFIG",
        Files.writeString(folder.resolve("s.yml"), mark + yaml, charset).toString());
    environment.put("STOREKEY_PORT", " 2\r");

    Settings settings = read();

    assertThat(settings.listen().port()).isEqualTo(2);
    assertThat(settings.sessions().issuer()).isEqualTo("010");
    assertThat(settings.sessions().lifetimes().editor().jwt()).hasMinutes(90);
    assertThat(settings.serviceKeys()).extracting(Secret::reveal).containsExactly(KEY, "x" + KEY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "STOREKEY_PROT: 1",
        "STOREKEY_PORT: 2",
        "STOREKEY_HOST: {a: b}",
        "STOREKEY_SERVICE_KEYS: hunter2: x"
      })
  void aMistakeInTheFileIsFoundByItsLine(String line) throws IOException {
    environment.put(
        "STOREKEY_CONFIG",
        Files.writeString(folder.resolve("s.yml"), "STOREKEY_PORT: 1\n" + line).toString());

    assertThatThrownBy(this::read)
        .hasMessageEndingWith("at line 2.")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void theManualDescribesEverySetting() throws IOException {
    String manual = Files.readString(Child.ROOT.resolve("docs/settings.md"));

    assertThat(Setting.values())
        .allSatisfy(setting -> assertThat(manual).contains("`" + setting + "`"));
  }
}
