package dev.storekey.application.port.identity;

import dev.storekey.domain.account.Identity;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Reason;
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
  default Identity verifySignOn(SignOnTokens tokens) {
    return verifyLogin(tokens.login().token(), tokens.login().idToken());
  }

  /** Verifies an access token or an ID token. */
  Identity verify(Secret token);

  /** The sign-in at the provider that a verified token is from; empty if that is not known. */
  default Optional<ProviderSignIn> originOf(Secret verified) {
    return Optional.empty();
  }

  /**
   * Verifies a logout token. Empty if it does not claim to be this provider's; a bad one that does
   * is refused as {@code invalid_request}.
   */
  default Optional<LogoutNotice> verifyLogout(Secret token) {
    return Optional.empty();
  }

  /** This provider as the main one, which must not name a person of any account's own provider. */
  default IdentityProvider asMain() {
    return followedBy(
        (person, token) -> {
          if (ConnectionId.of(person.user()).isPresent()) {
            throw Reason.INVALID_CREDENTIAL.because(
                "The identity token has a sub in the form that is kept for accounts' own identity providers.");
          }
        });
  }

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

      @Override
      public Optional<ProviderSignIn> originOf(Secret verified) {
        return first.originOf(verified);
      }

      @Override
      public Optional<LogoutNotice> verifyLogout(Secret token) {
        return first.verifyLogout(token);
      }

      private Identity followed(Identity person, Secret token) {
        follower.follow(person, token);
        return person;
      }
    };
  }
}
