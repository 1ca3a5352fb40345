package dev.storekey.bootstrap.wiring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.storekey.adapters.controller.ControllerClient;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.adapters.identity.oidc.Discovery;
import dev.storekey.adapters.identity.oidc.NonceMark;
import dev.storekey.adapters.identity.oidc.OidcCodeFlow;
import dev.storekey.adapters.identity.oidc.OidcLogout;
import dev.storekey.adapters.identity.oidc.OidcProvider;
import dev.storekey.adapters.identity.oidc.ProviderProbe;
import dev.storekey.adapters.identity.oidc.TokenEndpoint;
import dev.storekey.adapters.identity.oidc.UserInfo;
import dev.storekey.application.port.identity.CodeExchange;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.identity.ProviderLogout;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.upstream.Upstream;
import java.time.InstantSource;
import java.util.function.Supplier;

/**
 * The adapters for Cognito or another OpenID Connect provider, which share one discovery document.
 */
public final class OutsideProvider {
  private static final Upstream PROVIDER = new Upstream("The identity provider");

  private final Settings settings;
  private final ProviderSettings.Oidc oidc;
  private final Discovery discovery;

  public OutsideProvider(Settings settings) {
    this.settings = settings;
    this.oidc = (ProviderSettings.Oidc) settings.provider();
    this.discovery = new Discovery(oidc.issuer(), PROVIDER);
  }

  public ProviderProbe probe() {
    return new ProviderProbe(discovery, PROVIDER, oidc.jwksUrl());
  }

  public TokenEndpoint tokenEndpoint() {
    return new TokenEndpoint(
        discovery, PROVIDER, oidc.clientId(), oidc.clientSecret(), oidc.clientAuthentication());
  }

  public ProviderLogout logout() {
    return settings.browsers().discoversLogout()
        ? new OidcLogout(discovery, oidc.clientId(), settings.listen().publicUrl())
        : ProviderLogout.NONE;
  }

  IdentityProvider verifier(InstantSource clock) {
    Supplier<String> jwks =
        () ->
            PROVIDER.get(
                requireNonNullElseGet(oidc.jwksUrl(), () -> discovery.endpoint("jwks_uri")));
    return new OidcProvider(
        oidc.issuer(),
        oidc.clientId(),
        oidc.audiences(),
        new CachedJwks(jwks, clock),
        new UserInfo(discovery, PROVIDER),
        mark(),
        clock);
  }

  CodeFlow codeFlow() {
    CodeExchange exchange =
        settings.browsers().controllerRedeemsCodes()
            ? new ControllerClient(
                requireNonNull(settings.directory().controller()), Upstream.TIMEOUT)
            : tokenEndpoint();
    return new OidcCodeFlow(
        discovery::authorizationEndpoint,
        exchange,
        oidc.clientId(),
        settings.browsers().login().callback(),
        mark());
  }

  private NonceMark mark() {
    return NonceMark.of(settings.browsers().login().callback());
  }
}
