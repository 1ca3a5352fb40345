package dev.storekey.bootstrap.settings;

import dev.storekey.adapters.shopify.ShopifyApp;
import dev.storekey.adapters.web.http.input.SettingsText;
import dev.storekey.application.settings.Defaults;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The defaults for shops' settings, and how those settings are published to Shopify. */
public record PublishingSettings(Defaults defaults, ShopifyApp shopify) {

  static PublishingSettings read(Variables variables, Environment environment) {
    SettingsJson defaults =
        variables
            .path(Setting.STOREKEY_DEFAULT_SETTINGS_FILE)
            .map(PublishingSettings::defaultsIn)
            .orElse(SettingsJson.EMPTY);
    return new PublishingSettings(new Defaults(defaults), shopify(variables, environment));
  }

  private static SettingsJson defaultsIn(Path file) {
    Setting setting = Setting.STOREKEY_DEFAULT_SETTINGS_FILE;
    try {
      return SettingsText.parse("which", TextFile.read(setting, file), UnaryOperator.identity());
    } catch (Refusal e) {
      throw setting.wrong("names a file " + Text.withoutFullStop(e.detail()));
    }
  }

  private static ShopifyApp shopify(Variables variables, Environment environment) {
    Optional<String> origin = variables.text(Setting.STOREKEY_SHOPIFY_URL);
    origin.ifPresent(
        template ->
            environment.requireSecure(
                Setting.STOREKEY_SHOPIFY_URL,
                SettingAddresses.parse(
                        Setting.STOREKEY_SHOPIFY_URL, template.replace("{shop}", "shop"))
                    .orElseThrow(
                        () ->
                            Setting.STOREKEY_SHOPIFY_URL.wrong(
                                "must be an http or https address"))));
    Optional<Secret> secret =
        variables.text(Setting.STOREKEY_SHOPIFY_CLIENT_SECRET).map(Secret::new);
    String namespace = variables.text(Setting.STOREKEY_SHOPIFY_NAMESPACE).orElse("storekey");
    if (!namespace.matches("[\\w$:-]{3,255}")) {
      throw Setting.STOREKEY_SHOPIFY_NAMESPACE.wrong(
          "must be 3 to 255 letters, digits, hyphens and underscores");
    }
    return new ShopifyApp(
        origin.orElse(null),
        namespace,
        secret.isPresent()
            ? variables.required(Setting.STOREKEY_SHOPIFY_CLIENT_ID, "along with its secret")
            : null,
        secret.orElse(null));
  }
}
