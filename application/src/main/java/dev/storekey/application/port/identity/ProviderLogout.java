package dev.storekey.application.port.identity;

import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ending a person's session at the identity provider (OpenID Connect RP-Initiated Logout). */
@FunctionalInterface
public interface ProviderLogout {
  ProviderLogout NONE = idToken -> Optional.empty();

  /**
   * Where to send the browser. Empty if the provider has no such page, or cannot say.
   *
   * @param idToken that of the sign-in, if it was kept
   */
  Optional<URI> address(@Nullable Secret idToken);
}
