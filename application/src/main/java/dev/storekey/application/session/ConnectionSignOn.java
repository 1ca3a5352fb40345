package dev.storekey.application.session;

import dev.storekey.application.cookie.Envelopes;
import dev.storekey.application.federation.ClientSecrets;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.ProviderError;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.DeletedAccounts.Reference;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Starts and finishes a browser's sign-in at an account's own identity provider. Each attempt is
 * bound to one connection, and no other provider's answer can finish it.
 */
public final class ConnectionSignOn {
  private final SsoConnections connections;
  private final ConnectionProviders providers;
  private final ConnectionLogins logins;
  private final ClientSecrets secrets;
  private final SignOnAttempts attempts;
  private final DeletedAccounts deleted;

  /**
   * What the browser came back with.
   *
   * @param path that of the address that it came to
   * @param iss the provider's name for itself, if it gave one
   */
  public record Answer(
      String path, @Nullable String iss, @Nullable Secret code, @Nullable ProviderError error) {}

  public ConnectionSignOn(
      SsoConnections connections,
      ConnectionProviders providers,
      ConnectionLogins logins,
      ClientSecrets secrets,
      Envelopes envelopes,
      Entropy entropy,
      DeletedAccounts deleted) {
    this.connections = connections;
    this.providers = providers;
    this.logins = logins;
    this.secrets = secrets;
    this.attempts = new SignOnAttempts(envelopes, entropy, "connection sign-on ");
    this.deleted = deleted;
  }

  /** To the provider of the account, or else of the address's domain. Empty if there is none. */
  public Optional<SingleSignOn.Departure> depart(
      @Nullable AccountId account, @Nullable Email email, String returnTo) {
    Optional<EmailDomain> domain = Optional.ofNullable(email).flatMap(EmailDomain::of);
    Optional<SsoConnection> chosen =
        account != null ? connections.of(account) : domain.flatMap(connections::withDomain);
    if (chosen.isEmpty() && account != null) {
      deleted.refuse(account, null, Reason.NOT_A_MEMBER);
    } else if (chosen.isEmpty()) {
      domain.ifPresent(known -> deleted.refuse(Reference.of(known), Reason.NOT_A_MEMBER));
    }
    return chosen.map(
        connection -> {
          CodeFlow.Attempt attempt = attempts.begin(UnaryOperator.identity());
          return attempts.departure(
              providers.begin(connection, attempt, email),
              new SignOnAttempts.Opened(attempt, returnTo, connection.id().value()));
        });
  }

  /** Where the person was going; empty unless the envelope is of a sign-in that began here. */
  public Optional<String> returnTo(String state, @Nullable Secret envelope) {
    return attempts.open(state, envelope).map(SignOnAttempts.Opened::returnTo);
  }

  public Identified complete(String state, @Nullable Secret envelope, Answer answer) {
    SignOnAttempts.Opened opened =
        attempts.open(state, envelope).orElseThrow(SignOnAttempts::expired);
    SsoConnection connection =
        connections.find(new ConnectionId(opened.provider())).orElseThrow(SignOnAttempts::expired);
    Secret code = opened.requireCode(answer.code(), answer.error());
    connection.requireOwnAnswer(answer.path(), answer.iss());
    ConnectionProviders.SignedIn signedIn =
        providers.finish(connection, secrets.of(connection), opened.attempt(), code);
    return logins.of(connection, signedIn.claims()).afterTrip(signedIn.idToken());
  }
}
