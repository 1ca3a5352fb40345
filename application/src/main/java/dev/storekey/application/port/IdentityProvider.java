package dev.storekey.application.port;

import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Secret;
import org.jspecify.annotations.Nullable;

/**
 * The service that people sign in with. Its methods throw {@code invalid_credential} or {@code
 * credential_expired} for a bad token, and {@code upstream_unavailable} if they cannot tell.
 */
public interface IdentityProvider {

  /**
   * Verifies what a client logs in with.
   *
   * @param token a Cognito access token, or a plain provider's ID token
   * @param idToken an ID token of the same person, for their email
   */
  Identity verifyLogin(Secret token, @Nullable Secret idToken);

  /** Verifies an access token or an ID token. */
  Identity verify(Secret token);
}
