package dev.storekey.bootstrap.wiring;

import static java.util.Objects.requireNonNullElseGet;

import dev.storekey.adapters.cognito.CachedJwks;
import dev.storekey.adapters.cognito.Discovery;
import dev.storekey.adapters.cognito.OidcProvider;
import dev.storekey.adapters.local.LocalProvider;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.upstream.Upstream;
import java.time.InstantSource;
import java.util.function.Supplier;

/** Sets up the identity provider. Nothing is fetched yet, so the server starts while it is down. */
public final class ProviderWiring {
  private ProviderWiring() {}

  public static void add(Parts parts, Settings settings, InstantSource clock) {
    if (settings.provider() instanceof ProviderSettings.Oidc oidc) {
      parts.bean(
          new OidcProvider(
              oidc.issuer(), oidc.clientId(), new CachedJwks(jwksOf(oidc), clock), clock));
    } else {
      LocalProvider local = parts.bean(new LocalProvider(settings.listen().publicUrl(), clock));
      parts.bean(
          new OidcProvider(
              local.issuer(), LocalProvider.CLIENT_ID, new CachedJwks(local::jwks, clock), clock));
    }
  }

  private static Supplier<String> jwksOf(ProviderSettings.Oidc oidc) {
    Upstream provider = new Upstream("The identity provider");
    Discovery discovery = new Discovery(oidc.issuer(), provider);
    return () ->
        provider.get(requireNonNullElseGet(oidc.jwksUrl(), () -> discovery.endpoint("jwks_uri")));
  }
}
