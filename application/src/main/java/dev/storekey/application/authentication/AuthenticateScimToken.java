package dev.storekey.application.authentication;

import dev.storekey.application.federation.FederationSettings;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;

/**
 * Authenticates an account's own identity provider by its SCIM token, which is good for nothing
 * else.
 */
public final class AuthenticateScimToken {
  private final SsoConnections connections;
  private final Memberships memberships;
  private final KnownAccounts accounts;
  private final FederationSettings settings;

  public AuthenticateScimToken(
      SsoConnections connections,
      Memberships memberships,
      KnownAccounts accounts,
      FederationSettings settings) {
    this.connections = connections;
    this.memberships = memberships;
    this.accounts = accounts;
    this.settings = settings;
  }

  public Provisioner bearer(Secret credential) {
    SsoConnection connection =
        ScimToken.connectionIn(credential)
            .flatMap(connections::find)
            .orElseThrow(AuthenticateScimToken::invalid);
    ScimToken token = connection.scimToken();
    if (token == null || !token.secretHash().matches(credential)) {
      throw invalid();
    }
    settings.requireAvailable();
    // An orphaned token and a suspended account pass, so that the provider can still remove people.
    Account account = accounts.get(connection.account());
    if (account.isDeleting()) {
      throw Account.deleted(account.id(), Reason.ACCOUNT_SUSPENDED);
    }
    return new Provisioner(account, connection, !memberships.isScimTokenBacked(connection));
  }

  private static Refusal invalid() {
    return Reason.INVALID_CREDENTIAL.because(
        "That is not a SCIM token, or it has been replaced or revoked. An owner can make a new one.");
  }
}
