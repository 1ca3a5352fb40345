package dev.storekey.application.session;

import dev.storekey.domain.account.Identity;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/** A person whom an identity provider has just vouched for. Only this package builds one. */
public final class Identified {
  private final Identity person;
  private final @Nullable ProviderSignIn signIn;
  private final @Nullable SsoConnection connection;
  private final @Nullable String doubt;
  private final @Nullable Secret idToken;

  /**
   * A person of the main provider or of a connection.
   *
   * @param connection null for the main provider
   * @param doubt why their email address does not count at the connection, if it does not
   * @param idToken that of a browser's trip to the provider, if that is how they came
   */
  Identified(
      Identity person,
      @Nullable ProviderSignIn signIn,
      @Nullable SsoConnection connection,
      @Nullable String doubt,
      @Nullable Secret idToken) {
    this.person = person;
    this.signIn = signIn;
    this.connection = connection;
    this.doubt = doubt;
    this.idToken = idToken;
  }

  Identity person() {
    return person;
  }

  UserId user() {
    return person.user();
  }

  @Nullable ProviderSignIn signIn() {
    return signIn;
  }

  @Nullable SsoConnection connection() {
    return connection;
  }

  /** The account whose own provider they came through; null for the main provider. */
  @Nullable AccountId connectedAccount() {
    return connection == null ? null : connection.account();
  }

  @Nullable String doubt() {
    return doubt;
  }

  @Nullable Secret idToken() {
    return idToken;
  }

  Identified afterTrip(Secret tripsIdToken) {
    return new Identified(person, signIn, connection, doubt, tripsIdToken);
  }
}
