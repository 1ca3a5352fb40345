package dev.storekey.adapters.dynamodb.federation;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.federation.Callback;
import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.UserId;
import java.util.Map;
import java.util.Optional;

/** How a connection is laid out in its account's item. */
public final class ConnectionItems {
  private static final String ID = "sso_id";
  private static final String ENFORCED = "sso_enforced";

  private ConnectionItems() {}

  static Write holding(Write write, Optional<SsoConnection> connection) {
    Optional<OidcClient> client = connection.map(SsoConnection::client);
    Optional<SsoConnection.Terms> terms = connection.map(SsoConnection::terms);
    Optional<ScimToken> token = connection.map(SsoConnection::scimToken);
    Map.<String, Optional<?>>ofEntries(
            Map.entry(ID, connection.map(each -> each.id().value())),
            Map.entry(ENFORCED, terms.filter(SsoConnection.Terms::enforced).map(any -> "true")),
            Map.entry("sso_issuer", client.map(OidcClient::issuer)),
            Map.entry("sso_client_id", client.map(OidcClient::clientId)),
            Map.entry("sso_client_secret", client.map(OidcClient::secret).map(Sealed::ciphertext)),
            Map.entry("sso_client_auth", client.map(OidcClient::authentication).map(Enum::name)),
            Map.entry("sso_subject_claim", client.map(OidcClient::subjectClaim)),
            Map.entry("sso_callback", connection.map(each -> each.callback().name())),
            Map.entry("sso_domains", terms.map(SsoConnection.Terms::domainNames)),
            Map.entry(
                "sso_default_role",
                terms.map(SsoConnection.Terms::defaultRole).map(StoredText::of)),
            Map.entry("sso_revision", connection.map(SsoConnection::revision)),
            Map.entry("scim_token_hash", token.map(each -> each.secretHash().hex())),
            Map.entry("scim_user_id", token.map(each -> each.holder().user().value())),
            Map.entry("scim_membership_id", token.map(each -> each.holder().membership().value())),
            Map.entry("scim_created_at", token.map(ScimToken::createdAt)))
        .forEach((name, value) -> write.setOrRemove(name, value.orElse(null)));
    return write;
  }

  public static Optional<SsoConnection> read(Item account) {
    if (!account.has(ID)) {
      return Optional.empty();
    }
    String secret = account.optionalText("sso_client_secret");
    String role = account.optionalText("sso_default_role");
    return Optional.of(
        new SsoConnection(
            new ConnectionId(account.text(ID)),
            new AccountId(account.text("account_id")),
            new OidcClient(
                account.text("sso_issuer"),
                account.text("sso_client_id"),
                secret == null ? null : new Sealed(secret),
                account.has("sso_client_auth")
                    ? ClientAuthentication.valueOf(account.text("sso_client_auth"))
                    : null,
                account.text("sso_subject_claim")),
            Callback.valueOf(account.text("sso_callback")),
            new SsoConnection.Terms(
                Sets.map(account.texts("sso_domains"), EmailDomain::new),
                role == null ? null : StoredText.roleIn(role),
                account.has(ENFORCED)),
            account.has("scim_token_hash") ? tokenIn(account) : null,
            account.number("sso_revision")));
  }

  private static ScimToken tokenIn(Item account) {
    return new ScimToken(
        new SecretHash(account.text("scim_token_hash")),
        new Holder(
            new UserId(account.text("scim_user_id")),
            new MembershipId(account.text("scim_membership_id"))),
        account.time("scim_created_at"));
  }
}
