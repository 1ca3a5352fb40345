package dev.storekey.application.authentication;

import dev.storekey.application.port.IdentityProvider;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Secret;

/**
 * Authenticates a person by their identity provider's token, for the routes that they use before
 * they have a session.
 */
public final class AuthenticateIdentity {
  private final IdentityProvider provider;

  public AuthenticateIdentity(IdentityProvider provider) {
    this.provider = provider;
  }

  public Identity token(Secret token) {
    return provider.verify(token);
  }
}
