package dev.storekey.bootstrap.settings;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Which service verifies a password that a user submits to Storekey. */
public enum PasswordLogin {
  OFF,
  LOCAL,
  COGNITO,
  CONTROLLER;

  /** A pool's issuer ends in its id, such as {@code eu-west-1_AbC123}. */
  private static final Pattern COGNITO_POOL =
      Pattern.compile("https?://[^/]+/[\\w-]+_[0-9A-Za-z]+");

  static PasswordLogin read(
      Variables variables, ProviderSettings provider, DirectorySettings directory) {
    Set<PasswordLogin> possible =
        EnumSet.of(OFF, provider instanceof ProviderSettings.Local ? LOCAL : COGNITO);
    if (directory.controller() != null) {
      possible.add(CONTROLLER);
    }
    PasswordLogin chosen =
        variables
            .choice(Setting.STOREKEY_PASSWORD_LOGIN, PasswordLogin.class)
            .orElseGet(() -> usual(provider, directory));
    if (!possible.contains(chosen)) {
      throw Setting.STOREKEY_PASSWORD_LOGIN.wrong(
          "names a provider or a Controller that the other settings do not set up");
    }
    return chosen;
  }

  private static PasswordLogin usual(ProviderSettings provider, DirectorySettings directory) {
    if (!(provider instanceof ProviderSettings.Oidc oidc)) {
      return LOCAL;
    }
    if (directory.controller() != null) {
      return CONTROLLER;
    }
    return COGNITO_POOL.matcher(oidc.issuer()).matches() ? COGNITO : OFF;
  }
}
