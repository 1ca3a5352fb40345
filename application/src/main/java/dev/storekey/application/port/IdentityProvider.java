package dev.storekey.application.port;

import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Secret;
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
  default Identity verifySignOn(SignOnTokens tokens) {
    return verifyLogin(tokens.login().token(), tokens.login().idToken());
  }

  /** Verifies an access token or an ID token. */
  Identity verify(Secret token);

  /** A step that runs after a token has been verified. */
  @FunctionalInterface
  interface Follower {
    void follow(Identity person, Secret token);
  }

  /** This provider, with one more step after each token that it verifies. */
  default IdentityProvider followedBy(Follower follower) {
    IdentityProvider first = this;
    return new IdentityProvider() {
      @Override
      public Identity verifyLogin(Secret token, @Nullable Secret idToken) {
        return followed(first.verifyLogin(token, idToken), token);
      }

      @Override
      public Identity verifySignOn(SignOnTokens tokens) {
        return followed(first.verifySignOn(tokens), tokens.login().token());
      }

      @Override
      public Identity verify(Secret token) {
        return followed(first.verify(token), token);
      }

      private Identity followed(Identity person, Secret token) {
        follower.follow(person, token);
        return person;
      }
    };
  }
}
