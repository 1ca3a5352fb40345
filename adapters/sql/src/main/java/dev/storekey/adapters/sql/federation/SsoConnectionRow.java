package dev.storekey.adapters.sql.federation;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.FederationMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.domain.federation.SsoConnection;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.Locale;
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
  public static final RowMapping<SsoConnection, SsoConnectionRow> MAPPING =
      new RowMapping<>(
          FederationMappings.CONNECTION.storedAs(
              Layout.SAME
                  .renaming("enforce", "enforced")
                  .recoding(
                      "client_auth",
                      code -> code.toUpperCase(Locale.ROOT),
                      name -> name.toLowerCase(Locale.ROOT))
                  .renaming("sub", "user_id")
                  .filling("sub", "")
                  .filling("membership_id", "")
                  .filling("token_created_at", Instant.EPOCH)),
          SsoConnectionRow.class);
}
