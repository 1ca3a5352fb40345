package dev.storekey.adapters.sql;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@MappedEntity("cli_tokens")
record CliTokenRow(
    @Id String tokenId,
    String secretHash,
    String name,
    String accountId,
    String systemAccountId,
    String cellId,
    String scopes,
    String shops,
    String createdBy,
    String membershipId,
    long createdAt,
    long expiresAt,
    @Nullable Long revokedAt,
    @Nullable Long lastUsedAt) {

  static CliTokenRow of(CliToken token) {
    return new CliTokenRow(
        token.id().value(),
        token.secretHash().hex(),
        token.name(),
        token.grant().account().value(),
        token.systemAccountId().value(),
        token.cellId().value(),
        Columns.joined(Scope.namesOf(token.grant().scopes())),
        Columns.joined(token.grant().shops().names()),
        token.holder().user().value(),
        token.holder().membership().value(),
        token.createdAt().toEpochMilli(),
        token.expiresAt().toEpochMilli(),
        Columns.millis(token.revokedAt()),
        Columns.millis(token.lastUsedAt()));
  }

  CliToken toDomain() {
    return new CliToken(
        new TokenId(tokenId),
        new SecretHash(secretHash),
        name,
        new SystemAccountId(systemAccountId),
        new CellId(cellId),
        new Grant(
            new AccountId(accountId),
            Scope.named(Columns.words(scopes)),
            ShopSet.parse(Columns.words(shops))),
        new Holder(new UserId(createdBy), new MembershipId(membershipId)),
        Instant.ofEpochMilli(createdAt),
        Instant.ofEpochMilli(expiresAt),
        Columns.time(revokedAt),
        Columns.time(lastUsedAt));
  }
}
