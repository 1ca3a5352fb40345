package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.identity.oidc.OidcConnections;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.federation.ClientSecrets;
import dev.storekey.application.federation.EarlierConnections;
import dev.storekey.application.federation.FederationSettings;
import dev.storekey.application.federation.FindScimUsers;
import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.application.federation.PeopleByAddress;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.application.federation.RemoveFormerPeople;
import dev.storekey.application.federation.ScimMemberships;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.session.ConnectionLogins;
import dev.storekey.application.session.ConnectionSignOn;
import dev.storekey.application.session.EndProviderSessions;
import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.InstantSource;

/** Accounts' own identity providers, SCIM and back-channel logout. */
@Factory
@Import(
    classes = {
      AuthenticateScimToken.class,
      ClientSecrets.class,
      ConnectionLogins.class,
      ConnectionSignOn.class,
      EarlierConnections.class,
      EndProviderSessions.class,
      FindScimUsers.class,
      ManageConnections.class,
      ManageScimToken.class,
      PeopleByAddress.class,
      ProvisionUsers.class,
      RemoveFormerPeople.class,
      ScimMemberships.class
    })
final class FederationFactory {
  @Singleton
  FederationSettings federationSettings(Settings settings) {
    return new FederationSettings(
        settings.directory().isBuiltIn(), !settings.environment().isProduction());
  }

  @Singleton
  ConnectionProviders connectionProviders(PublicUrl publicUrl, InstantSource clock) {
    return new OidcConnections(URI.create(publicUrl.origin()), clock);
  }
}
