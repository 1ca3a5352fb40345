package dev.storekey.bootstrap.wiring;

import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.authentication.AuthenticateCliToken;
import dev.storekey.application.authentication.AuthenticateIdentity;
import dev.storekey.application.authentication.AuthenticateLegacyKey;
import dev.storekey.application.authentication.AuthenticateOperator;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.authentication.AuthenticateSession;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.application.authentication.CheckStanding;
import dev.storekey.application.authentication.GuardRequest;
import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.CustomRoles;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.ServiceAccounts;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.policy.Policy;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;

/** Checking credentials, and the policy that says what each role may do. */
@Factory
@Import(
    classes = {
      Authenticate.class,
      AuthenticateBrowser.class,
      AuthenticateCliToken.class,
      AuthenticateIdentity.class,
      AuthenticateLegacyKey.class,
      AuthenticatePerson.class,
      AuthenticateSession.class,
      CheckAccess.class,
      GuardRequest.class
    })
final class AuthenticationFactory {

  @Singleton
  AuthenticateOperator authenticateOperator(Settings settings) {
    return new AuthenticateOperator(settings.serviceKeys());
  }

  @Singleton
  Policy policy(Settings settings) {
    return settings.guard().policy();
  }

  @Singleton
  ScopeRegistry scopeRegistry(Policy policy) {
    return policy.scopes();
  }

  @Singleton
  RoleScopes roleScopes(Policy policy, CustomRoles customRoles) {
    return policy.roles().including(customRoles);
  }

  @Singleton
  CheckStanding checkStanding(
      Memberships memberships,
      ServiceAccounts services,
      Accounts accounts,
      ScopeRegistry registry,
      RoleScopes roles) {
    return new CheckStanding(memberships, services, accounts, registry, roles);
  }
}
