package dev.storekey.bootstrap.settings;

import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The identity provider that users sign in with. */
public sealed interface ProviderSettings {

  /** The built-in provider, with the demo users. */
  record Local() implements ProviderSettings {}

  /** Cognito, or another OpenID Connect provider. Discovery finds the last two if they are null. */
  record Oidc(
      String issuer,
      String clientId,
      List<String> audiences,
      @Nullable Secret clientSecret,
      @Nullable ClientAuthentication clientAuthentication,
      @Nullable URI jwksUrl)
      implements ProviderSettings {}

  static ProviderSettings read(Variables variables, Environment environment) {
    Optional<URI> issuer = environment.secureUrl(variables, Setting.STOREKEY_OIDC_ISSUER);
    if (issuer.isEmpty() && environment.devCommand()) {
      return new Local();
    }
    return new Oidc(
        variables.required(
            Setting.STOREKEY_OIDC_ISSUER,
            "to your identity provider; only `storekey dev` runs the local one"),
        variables.required(Setting.STOREKEY_OIDC_CLIENT_ID, "along with STOREKEY_OIDC_ISSUER"),
        variables.list(Setting.STOREKEY_OIDC_AUDIENCES),
        variables.text(Setting.STOREKEY_OIDC_CLIENT_SECRET).map(Secret::new).orElse(null),
        variables
            .choice(Setting.STOREKEY_OIDC_CLIENT_AUTH, ClientAuthentication.class)
            .orElse(null),
        environment.secureUrl(variables, Setting.STOREKEY_OIDC_JWKS_URL).orElse(null));
  }
}
