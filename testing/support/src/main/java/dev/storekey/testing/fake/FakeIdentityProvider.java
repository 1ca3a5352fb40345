package dev.storekey.testing.fake;

import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Vouches for whoever it has given a token to, unless it is down. */
public final class FakeIdentityProvider implements IdentityProvider, PasswordSignIn {
  public static final String ISSUER = "https://main.test";
  public static final Secret PASSWORD = new Secret("right");
  public static final Secret PASSWORD_THEN_CODE = new Secret("right, with a second factor");
  public static final Secret CODE = new Secret("123456");
  private final Map<String, Identity> issued = new ConcurrentHashMap<>();
  private final Map<String, LogoutNotice> logouts = new ConcurrentHashMap<>();
  private final Map<String, Instant> issuedAt = new ConcurrentHashMap<>();
  private final InstantSource clock;
  private volatile boolean down;

  public FakeIdentityProvider(InstantSource clock) {
    this.clock = clock;
  }

  public Secret tokenFor(Identity person) {
    return tokenFor(person, "identity-" + UUID.randomUUID());
  }

  public Secret tokenFor(Identity person, String token) {
    issued.put(token, person);
    issuedAt.put(token, clock.instant());
    return new Secret(token);
  }

  public Secret tokenFor(LogoutNotice notice) {
    String token = "logout-" + UUID.randomUUID();
    logouts.put(token, notice);
    return new Secret(token);
  }

  /** Each token is a sign-in of its own, whose {@code sid} is the token's text. */
  @Override
  public Optional<ProviderSignIn> originOf(Secret verified) {
    return Optional.of(
        new ProviderSignIn(
            new ProviderSession(ISSUER, verify(verified).user().value(), verified.reveal()),
            issuedAt.get(verified.reveal())));
  }

  @Override
  public Optional<LogoutNotice> verifyLogout(Secret token) {
    return Optional.ofNullable(logouts.get(token.reveal()));
  }

  public void goDown() {
    down = true;
  }

  @Override
  public Identity verifyLogin(Secret token, Secret idToken) {
    return verify(token);
  }

  @Override
  public Identity verifySignOn(SignOnTokens tokens) {
    return verify(tokens.login().token());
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
