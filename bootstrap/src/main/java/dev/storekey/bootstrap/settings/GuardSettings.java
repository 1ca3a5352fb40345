package dev.storekey.bootstrap.settings;

import dev.storekey.adapters.web.http.config.GatewaySource;
import dev.storekey.application.authentication.AppSettings;
import dev.storekey.domain.policy.Policy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Settings for guarding other APIs, apps, the CI systems whose job tokens are accepted, and secret
 * scanning.
 *
 * @param policy as its file was at the start
 * @param scanningKeys where GitHub lists the keys of its reports; null if none are taken
 */
public record GuardSettings(
    @Nullable Path policyFile,
    Policy policy,
    GatewaySource gatewaySource,
    List<String> ciIssuers,
    @Nullable URI scanningKeys,
    Apps apps,
    Duration appTokenLifetime) {
  /** Which apps may ask for consent. */
  public enum Apps {
    LISTED,
    OPEN
  }

  static GuardSettings read(Variables variables, Environment environment) {
    List<String> issuers = variables.list(Setting.STOREKEY_CI_ISSUERS);
    for (String issuer : issuers) {
      environment.requireSecure(
          Setting.STOREKEY_CI_ISSUERS,
          SettingAddresses.parse(Setting.STOREKEY_CI_ISSUERS, issuer)
              .filter(url -> url.getQuery() == null)
              .orElseThrow(
                  () ->
                      Setting.STOREKEY_CI_ISSUERS.wrong(
                          "must list issuers' addresses, such as https://gitlab.com")));
    }
    Duration appTokenLifetime =
        variables.duration(Setting.STOREKEY_APP_TOKEN_TTL).orElse(AppSettings.USUAL_LIFETIME);
    if (appTokenLifetime.compareTo(Duration.ofDays(1)) > 0) {
      throw Setting.STOREKEY_APP_TOKEN_TTL.wrong("must be a day at most");
    }
    Optional<Path> policyFile = variables.path(Setting.STOREKEY_POLICY_FILE);
    return new GuardSettings(
        policyFile.orElse(null),
        policyFile.map(PolicyFile::read).orElse(Policy.NONE),
        variables
            .choice(Setting.STOREKEY_GATEWAY_SOURCE, GatewaySource.class)
            .orElse(GatewaySource.FORWARDED),
        issuers,
        environment.secureUrl(variables, Setting.STOREKEY_GITHUB_SCANNING_KEYS_URL).orElse(null),
        variables
            .choice(Setting.STOREKEY_APPS, Apps.class)
            .orElse(environment.devCommand() ? Apps.OPEN : Apps.LISTED),
        appTokenLifetime);
  }
}
