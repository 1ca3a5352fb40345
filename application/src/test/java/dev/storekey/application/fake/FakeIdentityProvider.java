package dev.storekey.application.fake;

import dev.storekey.application.port.IdentityProvider;
import dev.storekey.application.port.PasswordSignIn;
import dev.storekey.application.port.ProviderTokens;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Vouches for whoever it has given a token to, unless it is down. */
public final class FakeIdentityProvider implements IdentityProvider, PasswordSignIn {
  public static final Secret PASSWORD = new Secret("right");
  public static final Secret PASSWORD_THEN_CODE = new Secret("right, with a second factor");
  public static final Secret CODE = new Secret("123456");
  private final Map<String, Identity> issued = new ConcurrentHashMap<>();
  private volatile boolean down;

  public Secret tokenFor(Identity person) {
    String token = "identity-" + UUID.randomUUID();
    issued.put(token, person);
    return new Secret(token);
  }

  public void goDown() {
    down = true;
  }

  @Override
  public Identity verifyLogin(Secret token, Secret idToken) {
    return verify(token);
  }

  @Override
  public Identity verify(Secret token) {
    if (down) {
      throw Reason.UPSTREAM_UNAVAILABLE.because("The provider is down.");
    }
    return Optional.ofNullable(issued.get(token.reveal()))
        .orElseThrow(() -> Reason.INVALID_CREDENTIAL.because("Not one of the provider's tokens."));
  }

  /** A person's username is their id. */
  @Override
  public Result signIn(String username, Secret password) {
    if (password.equals(PASSWORD_THEN_CODE)) {
      return new Challenged("SMS_MFA", new Secret(username));
    }
    return password.equals(PASSWORD) ? answer(new Secret(username), CODE) : new Failed();
  }

  @Override
  public Result answer(Secret state, Secret answer) {
    return answer.equals(CODE)
        ? new Passed(
            new ProviderTokens(tokenFor(new Identity(new UserId(state.reveal()), null)), null))
        : new Failed();
  }
}
