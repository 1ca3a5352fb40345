package dev.storekey.testkit.server;

import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signs in whoever says that they are {@code test:<email>}. Their {@code sub} is their email. */
final class TrustingProvider implements IdentityProvider {
  private static final String PREFIX = "test:";

  @Override
  public Identity verifyLogin(Secret token, @Nullable Secret idToken) {
    return verify(token);
  }

  @Override
  public Identity verify(Secret token) {
    if (!token.reveal().startsWith(PREFIX)) {
      throw Reason.INVALID_CREDENTIAL.because(
          "The test kit has no identity provider. Use TestMember.session().");
    }
    String email = token.reveal().substring(PREFIX.length());
    return new Identity(new UserId(email), new Email(email));
  }

  @Override
  public Identity verifySignOn(SignOnTokens tokens) {
    return verify(tokens.login().token());
  }

  @Override
  public Optional<ProviderSignIn> originOf(Secret verified) {
    return Optional.empty();
  }

  @Override
  public Optional<LogoutNotice> verifyLogout(Secret token) {
    return Optional.empty();
  }
}
