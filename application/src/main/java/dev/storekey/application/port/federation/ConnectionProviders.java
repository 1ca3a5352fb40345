package dev.storekey.application.port.federation;

import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.domain.federation.Callback;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Accounts' own identity providers. A call waits only for the one that it is about. The methods
 * throw as those of {@link IdentityProvider} do.
 */
public interface ConnectionProviders {
  /** Whom a token says that it is from and for. Nothing has been verified. */
  record Label(String issuer, List<String> audiences) {
    public boolean names(OidcClient client) {
      return issuer.equals(client.issuer()) && audiences.contains(client.clientId());
    }
  }

  /**
   * What a verified ID token says.
   *
   * @param subject the value of the connection's subject claim
   * @param email absent unless the provider says that it is verified
   * @param hostedDomain the {@code hd} claim
   */
  record Claims(
      String subject,
      @Nullable Email email,
      @Nullable String hostedDomain,
      ProviderSignIn signIn) {}

  /** The end of a browser's trip to the provider. */
  record SignedIn(Claims claims, Secret idToken) {}

  /** Empty for text that is no JWT. */
  Optional<Label> labelOf(Secret token);

  /**
   * Reads the provider's discovery document, and refuses a provider that nobody could sign in with.
   */
  Callback discover(OidcClient client);

  /** Where to send the browser. {@code hint} is the address that the person typed. */
  URI begin(SsoConnection connection, CodeFlow.Attempt attempt, @Nullable Email hint);

  /** Redeems the code, and verifies that its ID token is for this attempt. */
  SignedIn finish(
      SsoConnection connection,
      @Nullable Secret clientSecret,
      CodeFlow.Attempt attempt,
      Secret code);

  Claims verifyLogin(SsoConnection connection, Secret idToken);

  /** A bad token is refused as {@code invalid_request}. */
  LogoutNotice verifyLogout(SsoConnection connection, Secret logoutToken);

  /**
   * The provider's sign-out page, if it has one. No address to return to is registered there, so
   * none is sent.
   */
  Optional<URI> logoutAddress(SsoConnection connection, @Nullable Secret idToken);
}
