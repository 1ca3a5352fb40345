package dev.storekey.application.session;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.port.common.Vault;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.application.revocation.ProviderLogouts;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds out who is logging in. Every kind of {@link Proof} is turned into the identity provider's
 * tokens, which are then verified.
 */
public final class IdentifyPerson {
  private final IdentityProvider provider;
  private final PasswordSignIn passwords;
  private final RateLimiter rateLimiter;
  private final Vault vault;
  private final ConnectionLogins connections;
  private final ProviderLogouts logouts;

  public IdentifyPerson(
      IdentityProvider provider,
      PasswordSignIn passwords,
      RateLimiter rateLimiter,
      Vault vault,
      ConnectionLogins connections,
      ProviderLogouts logouts) {
    this.connections = connections;
    this.provider = provider;
    this.passwords = passwords;
    this.rateLimiter = rateLimiter;
    this.vault = vault;
    this.logouts = logouts;
  }

  /** For a login that may name its account, whose own provider's ID token is then taken too. */
  Identified by(Proof proof, @Nullable AccountId account, Device device) {
    if (account != null && proof instanceof Proof.Tokens given) {
      Optional<Identified> who =
          connections.byToken(account, requireNonNullElse(given.idToken(), given.token()));
      if (who.isPresent()) {
        admitIfNew(who.get());
        return who.get();
      }
    }
    return by(proof, device);
  }

  Identified by(Proof proof, Device device) {
    ProviderTokens tokens = tokensFor(proof, device);
    return ofMain(
        provider.verifyLogin(tokens.token(), tokens.idToken()),
        requireNonNullElse(tokens.idToken(), tokens.token()));
  }

  /** After single sign-on at the main provider. */
  public Identified by(SignOnTokens tokens) {
    return ofMain(provider.verifySignOn(tokens), tokens.idToken()).afterTrip(tokens.idToken());
  }

  /**
   * Somebody who was identified a moment ago, unless they have signed out at their provider since.
   */
  Identified again(Identity person, @Nullable ProviderSignIn signIn) {
    return ConnectionId.of(person.user())
        .map(id -> connections.again(id, person, requireNonNull(signIn)))
        .orElseGet(() -> ofMain(person, signIn));
  }

  /** See {@link ConnectionLogins#admitIfNew}. */
  void admitIfNew(Identified who) {
    connections.admitIfNew(who);
  }

  private Identified ofMain(Identity person, Secret token) {
    return ofMain(person, provider.originOf(token).orElse(null));
  }

  /** A person of the main provider, unless they have signed out there since. */
  private Identified ofMain(Identity person, @Nullable ProviderSignIn signIn) {
    if (signIn != null) {
      logouts.requireNoneSince(null, signIn);
    }
    return new Identified(person, signIn, null, null, null);
  }

  private ProviderTokens tokensFor(Proof proof, Device device) {
    if (proof instanceof Proof.Password login) {
      return signIn(login.username(), device, name -> passwords.signIn(name, login.password()));
    }
    if (proof instanceof Proof.Answer reply) {
      return signIn(
          reply.username(),
          device,
          name ->
              vault
                  .open(new Sealed(reply.state().reveal()), challengeOf(name))
                  .map(state -> answer(state, reply))
                  .orElseGet(PasswordSignIn.Failed::new));
    }
    Proof.Tokens given = (Proof.Tokens) proof;
    return new ProviderTokens(given.token(), given.idToken());
  }

  /** A challenge that is put again keeps its state. */
  private PasswordSignIn.Result answer(Secret state, Proof.Answer reply) {
    try {
      return passwords.answer(state, reply.answer());
    } catch (Refusal e) {
      throw e.reason() == Reason.CHALLENGE_REQUIRED ? e.with("state", reply.state().reveal()) : e;
    }
  }

  private ProviderTokens signIn(
      String typed, Device device, Function<String, PasswordSignIn.Result> attempt) {
    String username = Text.id("username", typed.strip(), 254);
    PasswordSignIn.Result result =
        rateLimiter.attempt(
            device.network() + " " + username.toLowerCase(Locale.ROOT),
            () -> attempt.apply(username),
            PasswordSignIn.Failed.class::isInstance);
    if (result instanceof PasswordSignIn.Passed passed) {
      return passed.tokens();
    }
    if (result instanceof PasswordSignIn.Challenged challenged) {
      throw Reason.CHALLENGE_REQUIRED
          .because(
              "The identity provider asks for more. Repeat the login with this state and your answer.")
          .with("challenge", challenged.challenge())
          .with("state", vault.seal(challenged.state(), challengeOf(username)).ciphertext());
    }
    throw Reason.AUTHENTICATION_FAILED.because("The email, password or code is wrong. Try again.");
  }

  /**
   * Binds a challenge's state to its username. Otherwise an attacker could avoid the rate limit by
   * sending another username with each guess.
   */
  private static String challengeOf(String username) {
    return "challenge " + username.toLowerCase(Locale.ROOT);
  }
}
