package dev.storekey.bootstrap.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.domain.session.Lifetime;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings as hosts really hand them over. */
class HostSettingsTest {
  private static final String KEY = "hunter2-0123456789abcdef0123456789";

  private final Map<String, String> environment =
      new HashMap<>(
          Map.of(
              "STOREKEY_OIDC_ISSUER",
              "https://id.example.test",
              "STOREKEY_OIDC_CLIENT_ID",
              "console"));

  @TempDir Path folder;

  @Test
  void whatKubernetesSetsForAServiceIsIgnoredWithOneWarningAndLeavesTheFilesPort() {
    environment.putAll(
        Map.of(
            "STOREKEY_PORT", "tcp://10.0.0.7:8080",
            "STOREKEY_SERVICE_HOST", "10.0.0.7",
            "STOREKEY_SERVICE_PORT_HTTP", "8080",
            "STOREKEY_PORT_8080_TCP_ADDR", "10.0.0.7",
            "STOREKEY_DB_PORT", "tcp://10.0.0.8:5432"));
    assertThat(read().listen().port()).isEqualTo(8080);
    assertThat(new Variables(environment).warnings())
        .singleElement()
        .asString()
        .startsWith("STOREKEY_PORT is ignored");

    environment.put("STOREKEY_CONFIG", file("STOREKEY_PORT: 9"));
    assertThat(read().listen().port()).isEqualTo(9);
  }

  @Test
  void eachSecretCanBeAFileThatEndsInANewline() {
    environment.putAll(Map.of("STOREKEY_STORE", "postgres", "STOREKEY_SHOPIFY_CLIENT_ID", "app"));
    for (Setting setting : Setting.values()) {
      if (setting.isSecret()) {
        environment.put(setting + "_FILE", file(KEY + "\r\n"));
      }
    }
    environment.put("STOREKEY_MAIL_FROM", "storekey@example.test");
    environment.put("STOREKEY_SMTP_URL_FILE", file("smtps://mail.example.test\r\n"));
    environment.put("STOREKEY_WEBHOOK_URL", "https://hooks.example.test");
    environment.put("STOREKEY_WEBHOOK_SECRETS_FILE", file("whsec_" + "a".repeat(32) + "\r\n"));
    environment.put("STOREKEY_SERVICE_KEYS_FILE", file(KEY + "\nx" + KEY + "\n"));

    Settings settings = read();

    assertThat(settings.serviceKeys()).extracting(Secret::reveal).containsExactly(KEY, "x" + KEY);
    assertThat(
            List.of(
                ((StorageSettings.Postgres) settings.store()).address(),
                ((KeySettings.InVariable) settings.keys()).document(),
                ((ProviderSettings.Oidc) settings.provider()).clientSecret(),
                settings.shops().shopify().clientSecret()))
        .extracting(Secret::reveal)
        .containsOnly(KEY);
    assertThat(settings.workspaces().toString()).doesNotContain(KEY);
    assertThat(new Variables(environment).warnings()).isEmpty();
  }

  @Test
  void aSecretsFileMustExistHoldSomethingAndBeItsOnlySource() {
    environment.put("STOREKEY_SERVICE_KEYS_FILE", KEY);
    assertThat(error())
        .isEqualTo("STOREKEY_SERVICE_KEYS_FILE must be the path of a file that exists.");
    environment.put("STOREKEY_SERVICE_KEYS_FILE", file("\n"));
    assertThat(error()).isEqualTo("STOREKEY_SERVICE_KEYS_FILE names an empty file.");
    environment.put("STOREKEY_SERVICE_KEYS", KEY);
    assertThat(error())
        .isEqualTo("STOREKEY_SERVICE_KEYS and STOREKEY_SERVICE_KEYS_FILE are both set; set one.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "STOREKEY_HOST: a\\nSTOREKEY\u200B_PORT: 1 | U+200B ZERO WIDTH SPACE",
        "STOREKEY_HOST:\u00A0a\\nSTOREKEY_PORT: 1 | U+00A0 NO-BREAK SPACE",
        "STOREKEY_PORT: 80\u206080 | U+2060 WORD JOINER",
        "STOREKEY_PORT: 80\u000780 | U+0007"
      })
  void anInvisibleCharacterInTheFileIsNamed(String text, String character) {
    environment.put("STOREKEY_CONFIG", file(text.replace("\\n", "\n")));

    assertThat(error()).contains("invisible character " + character);
  }

  @Test
  void anInvisibleCharacterInAValueThatPassesDrawsAWarning() {
    environment.put("STOREKEY_OIDC_CLIENT_SECRET", KEY + "\u200B");

    assertThat(new Variables(environment).warnings())
        .containsExactly(
            "STOREKEY_OIDC_CLIENT_SECRET has the invisible character U+200B ZERO WIDTH SPACE");
  }

  @Test
  void theLifetimesOfEachKindOfSessionCanBeSet() {
    environment.putAll(
        Map.of(
            "STOREKEY_SPA_SESSION_TTL",
            "2m",
            "STOREKEY_STORE_SESSION_TTL",
            "10m",
            "STOREKEY_REFRESH_TTL",
            "1d",
            "STOREKEY_REFRESH_MAX_AGE",
            "7d"));
    SessionLifetimes lifetimes = read().sessions().lifetimes();

    assertThat(lifetimes.of(SessionKind.SPA))
        .isEqualTo(new Lifetime(Duration.ofMinutes(2), Duration.ofDays(7), Duration.ofDays(1)));
    assertThat(lifetimes.of(SessionKind.STORE).jwt()).hasMinutes(10);

    environment.put("STOREKEY_REFRESH_TTL", "1m");
    assertThat(error())
        .startsWith("STOREKEY_REFRESH_TTL must be at least STOREKEY_SPA_SESSION_TTL");
  }

  private Settings read() {
    Variables variables = new Variables(environment);
    return variables.explaining(() -> Settings.read(variables, false));
  }

  private String error() {
    return catchThrowableOfType(StartupException.class, this::read).getMessage();
  }

  private String file(String text) {
    return Child.write(folder.resolve(Samples.unique("file")), text).toString();
  }
}
