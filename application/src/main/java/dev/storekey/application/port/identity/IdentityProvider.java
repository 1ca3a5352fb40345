package dev.storekey.application.port.identity;

import dev.storekey.domain.account.Identity;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The service that people sign in with. Its methods throw {@code invalid_credential} or {@code
 * credential_expired} for a bad token, and {@code upstream_unavailable} if an outage prevents
 * checking it.
 */
public interface IdentityProvider {

  /**
   * Verifies what a client logs in with.
   *
   * @param token a Cognito access token, or a plain provider's ID token
   * @param idToken an ID token of the same person, for their email
   */
  Identity verifyLogin(Secret token, @Nullable Secret idToken);

  /** Verifies the tokens of a code flow that Storekey itself ran. */
  Identity verifySignOn(SignOnTokens tokens);

  /** Verifies an access token or an ID token. */
  Identity verify(Secret token);

  /** The sign-in at the provider that a verified token is from; empty if that is not known. */
  Optional<ProviderSignIn> originOf(Secret verified);

  /**
   * Verifies a logout token. Empty if it does not claim to be this provider's; a bad one that does
   * is refused as {@code invalid_request}.
   */
  Optional<LogoutNotice> verifyLogout(Secret token);
}
