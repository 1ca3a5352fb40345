package dev.storekey.application.port;

import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** Signs a person in with a password, which Storekey passes on and does not keep. */
public interface PasswordSignIn {

  /**
   * Empty alike for a wrong password and for an unknown person.
   *
   * @throws Refusal {@code upstream_unavailable} if it cannot tell
   */
  Optional<ProviderTokens> signIn(String username, Secret password);
}
