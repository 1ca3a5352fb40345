package dev.storekey.bootstrap.settings;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.storekey.adapters.web.console.login.LoginOptions;
import dev.storekey.adapters.web.http.config.Origins;
import java.net.URI;
import java.util.Optional;
import java.util.Set;

/**
 * Settings for browsers: the allowed origins, and the options on the login page.
 *
 * @param discoversLogout whether signing out goes on to the page in the provider's discovery
 *     document
 */
public record BrowserSettings(
    Origins origins, LoginOptions login, boolean controllerRedeemsCodes, boolean discoversLogout) {

  private enum CorsMode {
    ENFORCE,
    REPORT_ONLY
  }

  private enum Redeemer {
    PROVIDER,
    CONTROLLER
  }

  static BrowserSettings read(
      Variables variables,
      Environment environment,
      ListenSettings listen,
      PasswordLogin passwords,
      DirectorySettings directory,
      WorkspaceSettings workspaces) {
    Set<String> allowed =
        variables.list(Setting.STOREKEY_ALLOWED_ORIGINS).stream()
            .map(text -> origin(text, environment))
            .collect(toUnmodifiableSet());
    boolean reportOnly =
        variables.choice(Setting.STOREKEY_CORS_MODE, CorsMode.class).orElse(CorsMode.ENFORCE)
            == CorsMode.REPORT_ONLY;
    boolean byController =
        variables.choice(Setting.STOREKEY_CODE_EXCHANGE, Redeemer.class).orElse(Redeemer.PROVIDER)
            == Redeemer.CONTROLLER;
    if (byController && directory.controller() == null) {
      throw Setting.STOREKEY_CODE_EXCHANGE.wrong(
          "can be controller only when STOREKEY_DIRECTORY is");
    }
    Optional<String> logout = variables.text(Setting.STOREKEY_OIDC_LOGOUT_URL);
    LoginOptions login =
        new LoginOptions(
            listen.publicUrl(),
            passwords != PasswordLogin.OFF,
            workspaces.signUp().selfServe() || workspaces.signUp().isCapped(),
            variables.list(Setting.STOREKEY_LOGIN_PROVIDERS),
            logout
                .filter(text -> !text.equalsIgnoreCase("off"))
                .flatMap(any -> environment.secureUrl(variables, Setting.STOREKEY_OIDC_LOGOUT_URL))
                .orElse(null),
            directory.isBuiltIn());
    return new BrowserSettings(
        new Origins(listen.publicUrl(), allowed, reportOnly),
        login,
        byController,
        logout.isEmpty());
  }

  private static String origin(String text, Environment environment) {
    URI url =
        SettingAddresses.parse(Setting.STOREKEY_ALLOWED_ORIGINS, text)
            .filter(given -> given.getPath().length() <= 1 && given.getQuery() == null)
            .orElseThrow(
                () ->
                    Setting.STOREKEY_ALLOWED_ORIGINS.wrong(
                        "must list origins such as https://admin.example.com, with no path and no *"));
    environment.requireSecure(Setting.STOREKEY_ALLOWED_ORIGINS, url);
    return Origins.of(url);
  }
}
