package dev.storekey.adapters.sql.token;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.TokenMappings;
import dev.storekey.domain.token.Trust;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("trusts")
public record TrustRow(
    @Id String trustId,
    String accountId,
    String name,
    String issuer,
    String claims,
    String scopes,
    String shops,
    String userId,
    String membershipId,
    long term,
    long createdAt) {
  public static final RowMapping<Trust, TrustRow> MAPPING =
      new RowMapping<>(
          TokenMappings.TRUST.storedAs(Layout.SAME.renaming("sub", "user_id").inLines("claims")),
          TrustRow.class);

  public static final PointRead<Trust> BY_KEY = MAPPING.where("account_id = ? AND trust_id = ?");
}
