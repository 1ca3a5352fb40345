package dev.storekey.adapters.sql.token;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.Trust;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@MappedEntity("cli_tokens")
public record CliTokenRow(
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
    @Nullable String trustId,
    @Nullable Long trustTerm,
    long createdAt,
    long expiresAt,
    @Nullable Long retiresAt,
    @Nullable Long revokedAt,
    @Nullable Long lastUsedAt,
    String scopesUsed,
    String shopsUsed) {
  public static final PointRead<CliTokenRow> BY_ID =
      new PointRead<>(
          "token_id, secret_hash, name, account_id, system_account_id, cell_id, scopes, shops, created_by, membership_id, trust_id, trust_term,"
              + " created_at, expires_at, retires_at, revoked_at, last_used_at, scopes_used, shops_used",
          "cli_tokens WHERE token_id = ?",
          in ->
              new CliTokenRow(
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.optionalText(),
                  in.optionalNumber(),
                  in.number(),
                  in.number(),
                  in.optionalNumber(),
                  in.optionalNumber(),
                  in.optionalNumber(),
                  in.text(),
                  in.text()));

  static CliTokenRow of(CliToken token) {
    Optional<Trust.Binding> trust = Optional.ofNullable(token.trust());
    return new CliTokenRow(
        token.id().value(),
        token.secretHash().hex(),
        token.name(),
        token.grant().account().value(),
        token.systemAccountId().value(),
        token.cellId().value(),
        Columns.joined(Scope.namesOf(token.grant().scopes())),
        Columns.joined(token.grant().shops()),
        token.holder().user().value(),
        token.holder().membership().value(),
        trust.map(Trust.Binding::trustId).orElse(null),
        trust.map(Trust.Binding::term).orElse(null),
        token.createdAt().toEpochMilli(),
        token.expiresAt().toEpochMilli(),
        Columns.millis(token.retiresAt()),
        Columns.millis(token.revokedAt()),
        Columns.millis(token.lastUsedAt()),
        Columns.joined(Scope.namesOf(token.observed().scopes())),
        Columns.joined(token.observed().shopNames()));
  }

  public CliToken toDomain() {
    return new CliToken(
        new TokenId(tokenId),
        new SecretHash(secretHash),
        name,
        new SystemAccountId(systemAccountId),
        new CellId(cellId),
        Columns.grant(accountId, scopes, shops),
        Columns.holder(createdBy, membershipId),
        trustId == null ? null : new Trust.Binding(trustId, requireNonNull(trustTerm)),
        Instant.ofEpochMilli(createdAt),
        Instant.ofEpochMilli(expiresAt),
        Columns.time(retiresAt),
        Columns.time(revokedAt),
        Columns.time(lastUsedAt),
        Observed.named(Columns.words(scopesUsed), Columns.words(shopsUsed)));
  }
}
