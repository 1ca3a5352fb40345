package dev.storekey.bootstrap.settings;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.domain.shared.Secret;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.event.Level;

/** All of the server's settings, checked. */
public record Settings(
    Environment environment,
    Level logLevel,
    ListenSettings listen,
    List<Secret> serviceKeys,
    StorageSettings store,
    KeySettings keys,
    ProviderSettings provider,
    SessionSettings sessions,
    DirectorySettings directory,
    List<CellSettings> cells,
    LegacySettings legacy,
    AwsSettings aws,
    NetworkSettings network,
    PasswordLogin passwordLogin,
    PublishingSettings shops,
    BrowserSettings browsers,
    WorkspaceSettings workspaces,
    GuardSettings guard,
    PlatformSettings platform,
    MailDelivery mail) {

  private static final int MIN_SERVICE_KEY_LENGTH = 32;

  /**
   * Reads and validates all the settings.
   *
   * @param devCommand whether this is {@code storekey dev}
   * @throws StartupException for the first setting that is missing or wrong
   */
  public static Settings read(Variables variables, boolean devCommand) {
    Environment environment = Environment.read(variables, devCommand);
    List<CellSettings> cells = CellSettings.readAll(variables, environment);
    ProviderSettings provider = ProviderSettings.read(variables, environment);
    DirectorySettings directory = DirectorySettings.read(variables, environment);
    ListenSettings listen = ListenSettings.read(variables, environment);
    PasswordLogin passwords = PasswordLogin.read(variables, provider, directory);
    WorkspaceSettings workspaces = WorkspaceSettings.read(variables, environment, directory);
    return new Settings(
        environment,
        variables.choice(Setting.STOREKEY_LOG_LEVEL, Level.class).orElse(Level.INFO),
        listen,
        serviceKeys(variables),
        StorageSettings.read(variables, environment),
        KeySettings.read(variables, environment),
        provider,
        SessionSettings.read(variables),
        directory,
        cells,
        LegacySettings.read(variables, cells),
        AwsSettings.read(variables),
        NetworkSettings.read(variables),
        passwords,
        PublishingSettings.read(variables, environment),
        BrowserSettings.read(variables, environment, listen, passwords, directory, workspaces),
        workspaces,
        GuardSettings.read(variables, environment),
        PlatformSettings.read(variables, environment),
        MailDelivery.read(variables, environment));
  }

  /** The web adapter's settings. Cookies are {@code Secure}, except over http in development. */
  public WebSettings web() {
    boolean secureCookies =
        environment.isProduction() || listen.publicUrl().getScheme().equals("https");
    return new WebSettings(
        listen.host(),
        listen.port(),
        listen.maxConnections(),
        listen.trustedProxies(),
        browsers.origins(),
        guard.gatewaySource(),
        secureCookies);
  }

  /**
   * Whether to generate a missing key file automatically. In production, only a new embedded store
   * allows that: nodes that share a store would each generate a different ring, and an existing
   * store needs its original ring.
   */
  public boolean mayGenerateKeys() {
    boolean newEmbeddedStore =
        store instanceof StorageSettings.Embedded embedded && Files.notExists(embedded.file());
    return keys instanceof KeySettings.InFile && (newEmbeddedStore || !environment.isProduction());
  }

  /** What looks like a mistake, but need not stop the server. */
  public List<String> warnings(Variables source) {
    return Stream.concat(source.warnings().stream(), PolicyFile.warningsOn(guard.policy()).stream())
        .toList();
  }

  private static List<Secret> serviceKeys(Variables variables) {
    List<String> keys = variables.list(Setting.STOREKEY_SERVICE_KEYS);
    if (!keys.stream()
        .allMatch(key -> key.length() >= MIN_SERVICE_KEY_LENGTH && key.matches("[ -~&&[^\"']]+"))) {
      throw Setting.STOREKEY_SERVICE_KEYS.wrong(
          "must list keys of 32 or more ASCII characters each, without quotes, such as `openssl rand -hex 32` makes");
    }
    return keys.stream().map(Secret::new).toList();
  }
}
