package dev.storekey.adapters.sql.federation;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.FederationMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.domain.federation.ScimUser;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@MappedEntity("scim_users")
public record ScimUserRow(
    String accountId,
    @Id String userId,
    String connectionId,
    long place,
    String nameKey,
    String externalId,
    String userName,
    String details,
    long createdAt,
    long modifiedAt,
    long revision,
    @Nullable String email) {
  public static final RowMapping<ScimUser, ScimUserRow> MAPPING =
      new RowMapping<>(
          FederationMappings.SCIM_USER.storedAs(Layout.SAME.renaming("sub", "user_id")),
          ScimUserRow.class);

  static ScimUserRow of(ScimUser user, long place) {
    return MAPPING.toRow(
        user,
        Map.of(
            "connection_id",
            user.connection().value(),
            "place",
            place,
            "name_key",
            user.nameKey()));
  }
}
