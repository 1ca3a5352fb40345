package dev.storekey.application.authentication;

import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.revocation.ProviderLogouts;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Secret;

/**
 * Authenticates a person by their identity provider's token, for the routes that they use before
 * they have a session.
 */
public final class AuthenticateIdentity {
  private final IdentityProvider provider;
  private final ProviderLogouts logouts;

  public AuthenticateIdentity(IdentityProvider provider, ProviderLogouts logouts) {
    this.provider = provider;
    this.logouts = logouts;
  }

  public Identity token(Secret token) {
    Identity person = provider.verify(token);
    provider.originOf(token).ifPresent(signIn -> logouts.requireNoneSince(null, signIn));
    return person;
  }
}
