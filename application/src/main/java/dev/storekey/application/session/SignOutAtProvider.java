package dev.storekey.application.session;

import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.common.Vault;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.identity.ProviderLogout;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.net.URI;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a sign-in's ID token until the person signs out, when the provider may want it as a hint.
 * The token stays in the store and the browser holds only a key to it, because a token can be
 * larger than a cookie, or than the reply headers that a proxy accepts.
 */
public final class SignOutAtProvider {
  private final ProviderLogout main;
  private final SsoConnections connections;
  private final ConnectionProviders providers;
  private final ExpiringValues hints;
  private final Vault vault;
  private final SessionLifetimes lifetimes;
  private final Entropy entropy;
  private final InstantSource clock;

  /** What the browser holds, for as long as the sign-in can last. */
  public record Key(Secret text, Duration lifetime) {}

  public SignOutAtProvider(
      ProviderLogout main,
      SsoConnections connections,
      ConnectionProviders providers,
      ExpiringValues hints,
      Vault vault,
      SessionLifetimes lifetimes,
      Entropy entropy,
      InstantSource clock) {
    this.main = main;
    this.connections = connections;
    this.providers = providers;
    this.hints = hints;
    this.vault = vault;
    this.lifetimes = lifetimes;
    this.entropy = entropy;
    this.clock = clock;
  }

  /** Somebody who came through their account's own provider was never at the main one. */
  public static boolean isOfMainProvider(@Nullable UserId person) {
    return connectionOf(person).isEmpty();
  }

  /**
   * Empty if nothing could use the token: the provider has no sign-out page, or it is an account's
   * own, at which only an app signs people out.
   *
   * @param forApp whether the sign-in may end in the platform's app, whose session lasts longer
   */
  public Optional<Key> remember(Identified who, boolean forApp) {
    Secret idToken = who.idToken();
    if (idToken == null
        || !(forApp || isOfMainProvider(who.user()))
        || pageOf(who.user(), null).isEmpty()) {
      return Optional.empty();
    }
    Duration login = forApp ? lifetimes.longestLogin() : lifetimes.editor().cap();
    Key key = new Key(entropy.newSecret(), login.plus(SessionLifetimes.TICKET));
    hints.put(
        placeOf(key.text()),
        vault.seal(idToken, contextOf(key.text(), who.user())).ciphertext(),
        clock.instant().plus(key.lifetime()));
    return Optional.of(key);
  }

  /**
   * The sign-out page of the person's provider, or of the main one if it is not known who they are.
   */
  public Optional<URI> addressFor(@Nullable UserId person, List<Secret> keys) {
    return pageOf(
        person,
        keys.stream().flatMap(key -> takeHint(key, person).stream()).findFirst().orElse(null));
  }

  private Optional<URI> pageOf(@Nullable UserId person, @Nullable Secret hint) {
    return isOfMainProvider(person)
        ? main.address(hint)
        : connectionOf(person)
            .flatMap(connections::find)
            .flatMap(connection -> providers.logoutAddress(connection, hint));
  }

  private Optional<Secret> takeHint(Secret key, @Nullable UserId person) {
    return hints
        .take(placeOf(key), clock.instant())
        .flatMap(hint -> vault.open(new Sealed(hint), contextOf(key, person)));
  }

  private static Optional<ConnectionId> connectionOf(@Nullable UserId person) {
    return Optional.ofNullable(person).flatMap(ConnectionId::of);
  }

  private static String placeOf(Secret key) {
    return "logout hint " + key.hash().hex();
  }

  /** It names the provider, so that no other is ever sent the token. */
  private static String contextOf(Secret key, @Nullable UserId person) {
    return "logout hint "
        + key.reveal()
        + connectionOf(person).map(id -> " " + id.value()).orElse("");
  }
}
