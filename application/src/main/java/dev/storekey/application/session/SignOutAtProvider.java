package dev.storekey.application.session;

import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.common.Vault;
import dev.storekey.application.port.identity.ProviderLogout;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/**
 * Keeps a sign-in's ID token until the person signs out, when the provider may want it as a hint.
 * The token stays in the store and the browser holds only a key to it, because a token can be
 * larger than a cookie, or than the reply headers that a proxy accepts.
 */
public final class SignOutAtProvider {
  private final ProviderLogout provider;
  private final ExpiringValues hints;
  private final Vault vault;
  private final Duration lifetime;
  private final Entropy entropy;
  private final InstantSource clock;

  public SignOutAtProvider(
      ProviderLogout provider,
      ExpiringValues hints,
      Vault vault,
      SessionLifetimes lifetimes,
      Entropy entropy,
      InstantSource clock) {
    this.provider = provider;
    this.hints = hints;
    this.vault = vault;
    this.lifetime = lifetimes.editor().cap().plus(StartConsoleSession.TICKET_LIFETIME);
    this.entropy = entropy;
    this.clock = clock;
  }

  /** Somebody who came through their account's own provider was never at the main one. */
  public boolean appliesTo(SessionActor actor) {
    return ConnectionId.of(actor.login().user()).isEmpty();
  }

  /** How long the browser must keep its key: as long as the sign-in can last. */
  public Duration keyLifetime() {
    return lifetime;
  }

  /** Returns the key for the browser to hold; empty if the provider has no sign-out page. */
  public Optional<Secret> remember(SignOnTokens verified) {
    if (provider.address(null).isEmpty()) {
      return Optional.empty();
    }
    Secret key = entropy.newSecret();
    hints.put(
        placeOf(key),
        vault.seal(verified.idToken(), contextOf(key)).ciphertext(),
        clock.instant().plus(lifetime));
    return Optional.of(key);
  }

  /**
   * The provider's sign-out page; empty for a browser that did not sign in there, and has no key.
   */
  public Optional<URI> addressFor(List<Secret> keys) {
    if (keys.isEmpty()) {
      return Optional.empty();
    }
    return provider.address(
        keys.stream().flatMap(key -> takeHint(key).stream()).findFirst().orElse(null));
  }

  private Optional<Secret> takeHint(Secret key) {
    return hints
        .take(placeOf(key), clock.instant())
        .flatMap(hint -> vault.open(new Sealed(hint), contextOf(key)));
  }

  private static String placeOf(Secret key) {
    return "logout hint " + key.hash().hex();
  }

  private static String contextOf(Secret key) {
    return "logout hint " + key.reveal();
  }
}
