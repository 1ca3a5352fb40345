package dev.storekey.bootstrap.wiring;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.controller.ControllerClient;
import dev.storekey.adapters.identity.cognito.CognitoGroups;
import dev.storekey.adapters.identity.cognito.CognitoPasswords;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.adapters.identity.oidc.NonceMark;
import dev.storekey.adapters.identity.oidc.OidcCodeFlow;
import dev.storekey.adapters.identity.oidc.OidcProvider;
import dev.storekey.adapters.local.LocalCodes;
import dev.storekey.adapters.local.LocalProvider;
import dev.storekey.adapters.web.console.login.LoginOptions;
import dev.storekey.application.directory.MirrorDirectory;
import dev.storekey.application.directory.MirrorGroups;
import dev.storekey.application.directory.MirrorMemberships;
import dev.storekey.application.identity.NoPasswords;
import dev.storekey.application.identity.ProviderWithStep;
import dev.storekey.application.identity.RefuseReservedSubjects;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.application.port.identity.ProviderLogout;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.signup.WelcomeNewcomer;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.upstream.Upstream;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Primary;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.InstantSource;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The identity provider and the membership directory. Neither is called at start-up, so the server
 * starts even if they are down.
 */
@Factory
final class ProviderFactory {
  @Singleton
  @Requires(property = Contexts.LOCAL_PROVIDER, value = "false")
  OutsideProvider outsideProvider(Settings settings) {
    return new OutsideProvider(settings);
  }

  @Singleton
  @Requires(property = Contexts.LOCAL_PROVIDER, value = "true")
  LocalProvider localProvider(Settings settings, InstantSource clock) {
    return new LocalProvider(settings.listen().publicUrl(), clock);
  }

  @Singleton
  @Requires(property = Contexts.LOCAL_PROVIDER, value = "true")
  LocalCodes localCodes(LocalProvider local, Settings settings, InstantSource clock) {
    return new LocalCodes(local, settings.browsers().login().callback(), clock);
  }

  @Singleton
  IdentityProvider identityProvider(
      Settings settings,
      @Nullable OutsideProvider outside,
      @Nullable LocalProvider local,
      MirrorMemberships mirror,
      Accounts accounts,
      Memberships memberships,
      WelcomeNewcomer newcomers,
      Groups groups,
      InstantSource clock) {
    IdentityProvider provider =
        new ProviderWithStep(
            outside != null ? outside.verifier(clock) : local(requireNonNull(local), clock),
            new RefuseReservedSubjects());
    URI controller = settings.directory().controller();
    if (controller != null) {
      return new ProviderWithStep(
          provider,
          new MirrorDirectory(new ControllerClient(controller, Upstream.TIMEOUT), mirror, clock));
    }
    if (!settings.directory().cognitoGroups()) {
      return newcomers.atLoginTo(provider, UnaryOperator.identity());
    }
    return newcomers.atLoginTo(
        new ProviderWithStep(
            provider,
            (person, token) ->
                CognitoGroups.usernameIn(token)
                    .ifPresent(name -> groups.noteUsername(person.user(), name))),
        inner ->
            new ProviderWithStep(
                inner,
                new MirrorGroups(CognitoGroups::claimedIn, accounts, memberships, mirror, clock)));
  }

  @Singleton
  @Primary
  PasswordSignIn passwords(Settings settings, @Nullable LocalProvider local) {
    return switch (settings.passwordLogin()) {
      case OFF -> new NoPasswords();
      case LOCAL -> requireNonNull(local);
      case CONTROLLER ->
          new ControllerClient(requireNonNull(settings.directory().controller()), Upstream.TIMEOUT);
      case COGNITO -> {
        ProviderSettings.Oidc pool = (ProviderSettings.Oidc) settings.provider();
        yield new CognitoPasswords(pool.issuer(), pool.clientId(), pool.clientSecret());
      }
    };
  }

  @Singleton
  CodeFlow codeFlow(
      Settings settings, @Nullable OutsideProvider outside, @Nullable LocalCodes local) {
    return outside != null
        ? outside.codeFlow()
        : new OidcCodeFlow(
            requireNonNull(local)::authorizationEndpoint,
            local,
            LocalProvider.CLIENT_ID,
            settings.browsers().login().callback(),
            NonceMark.NONE);
  }

  @Singleton
  ProviderLogout logout(@Nullable OutsideProvider outside) {
    return outside != null ? outside.logout() : ProviderLogout.NONE;
  }

  @Singleton
  LoginOptions loginOptions(Settings settings) {
    return settings.browsers().login();
  }

  @Singleton
  MirrorAge mirrorAge(Settings settings) {
    return settings.directory().mirrorAge();
  }

  private static IdentityProvider local(LocalProvider local, InstantSource clock) {
    return new OidcProvider(
        local.issuer(),
        LocalProvider.CLIENT_ID,
        List.of(),
        new CachedJwks(local::jwks, clock),
        /* userInfo= */ null,
        NonceMark.NONE,
        clock);
  }
}
