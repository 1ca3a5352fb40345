package dev.storekey.application.identity;

import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An identity provider that runs a step after each person's token that it verifies. */
public record ProviderWithStep(IdentityProvider provider, LoginStep step)
    implements IdentityProvider {
  @Override
  public Identity verifyLogin(Secret token, @Nullable Secret idToken) {
    return afterStep(provider.verifyLogin(token, idToken), token);
  }

  @Override
  public Identity verifySignOn(SignOnTokens tokens) {
    return afterStep(provider.verifySignOn(tokens), tokens.login().token());
  }

  @Override
  public Identity verify(Secret token) {
    return afterStep(provider.verify(token), token);
  }

  @Override
  public Optional<ProviderSignIn> originOf(Secret verified) {
    return provider.originOf(verified);
  }

  @Override
  public Optional<LogoutNotice> verifyLogout(Secret token) {
    return provider.verifyLogout(token);
  }

  private Identity afterStep(Identity person, Secret token) {
    step.run(person, token);
    return person;
  }
}
