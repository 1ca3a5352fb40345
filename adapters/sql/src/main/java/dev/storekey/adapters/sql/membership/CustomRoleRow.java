package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.TeamMappings;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.CustomRole;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("custom_roles")
public record CustomRoleRow(
    String accountId, @Id String roleId, String name, String scopes, String description) {
  public static final RowMapping<Stored.RoleOf, CustomRoleRow> MAPPING =
      new RowMapping<>(TeamMappings.ROLE, CustomRoleRow.class);

  static final PointRead<CustomRole> BY_KEY =
      MAPPING.where("account_id = ? AND role_id = ?").map(Stored.RoleOf::role);

  public static final PointRead<CustomRole> BY_ACCOUNT =
      MAPPING.where("account_id = ?").map(Stored.RoleOf::role);
}
