package dev.storekey.adapters.sql.federation;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.federation.Callback;
import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Sets;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@MappedEntity("sso_connections")
public record SsoConnectionRow(
    @Id String accountId,
    String connectionId,
    String issuer,
    String clientId,
    @Nullable String clientSecret,
    String subjectClaim,
    String callback,
    String domains,
    @Nullable String defaultRole,
    long enforced,
    long revision,
    @Nullable String tokenHash,
    String userId,
    String membershipId,
    long tokenCreatedAt,
    @Nullable String clientAuth) {

  static SsoConnectionRow of(SsoConnection connection) {
    OidcClient client = connection.client();
    SsoConnection.Terms terms = connection.terms();
    Optional<ScimToken> token = Optional.ofNullable(connection.scimToken());
    return new SsoConnectionRow(
        connection.account().value(),
        connection.id().value(),
        client.issuer(),
        client.clientId(),
        Optional.ofNullable(client.secret()).map(Sealed::ciphertext).orElse(null),
        client.subjectClaim(),
        connection.callback().name(),
        Columns.joined(terms.domainNames()),
        Optional.ofNullable(terms.defaultRole()).map(StoredText::of).orElse(null),
        terms.enforced() ? 1 : 0,
        connection.revision(),
        token.map(each -> each.secretHash().hex()).orElse(null),
        token.map(each -> each.holder().user().value()).orElse(""),
        token.map(each -> each.holder().membership().value()).orElse(""),
        token.map(each -> each.createdAt().toEpochMilli()).orElse(0L),
        Optional.ofNullable(client.authentication()).map(Enum::name).orElse(null));
  }

  public SsoConnection toDomain() {
    return new SsoConnection(
        new ConnectionId(connectionId),
        new AccountId(accountId),
        new OidcClient(
            issuer,
            clientId,
            clientSecret == null ? null : new Sealed(clientSecret),
            clientAuth == null ? null : ClientAuthentication.valueOf(clientAuth),
            subjectClaim),
        Callback.valueOf(callback),
        new SsoConnection.Terms(
            Sets.map(Columns.words(domains), EmailDomain::new),
            defaultRole == null ? null : StoredText.roleIn(defaultRole),
            enforced != 0),
        tokenHash == null
            ? null
            : new ScimToken(
                new SecretHash(tokenHash),
                Columns.holder(userId, membershipId),
                Instant.ofEpochMilli(tokenCreatedAt)),
        revision);
  }
}
