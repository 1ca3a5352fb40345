package dev.storekey.application.identity;

import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;

/** Password login, for a provider that takes passwords only on its own pages. */
public final class NoPasswords implements PasswordSignIn {
  @Override
  public Result signIn(String username, Secret password) {
    throw Refusal.invalid(
        "password", "is not taken by this server; sign in through the identity provider");
  }

  @Override
  public Result answer(Secret state, Secret answer) {
    return new Failed();
  }
}
