package dev.storekey.adapters.sql.token;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.TokenMappings;
import dev.storekey.domain.token.CliToken;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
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
    String shopsUsed,
    @Nullable String clientId,
    @Nullable String clientHost,
    @Nullable String resource,
    @Nullable Long refreshGeneration,
    @Nullable Long refreshedAt) {
  public static final RowMapping<CliToken, CliTokenRow> MAPPING =
      new RowMapping<>(
          TokenMappings.TOKEN.storedAs(Layout.SAME.renaming("sub", "created_by")),
          CliTokenRow.class);

  public static final PointRead<CliToken> BY_ID = MAPPING.where("token_id = ?");
}
