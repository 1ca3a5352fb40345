package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("custom_roles")
public record CustomRoleRow(
    String accountId, @Id String roleId, String name, String scopes, String description) {
  public static final PointRead<CustomRoleRow> BY_KEY =
      new PointRead<>(
          "account_id, role_id, name, scopes, description",
          "custom_roles WHERE account_id = ? AND role_id = ?",
          in -> new CustomRoleRow(in.text(), in.text(), in.text(), in.text(), in.text()));

  static CustomRoleRow of(AccountId account, CustomRole role) {
    return new CustomRoleRow(
        account.value(),
        role.ref().id(),
        role.name(),
        Columns.joined(Scope.namesOf(role.scopes())),
        role.description());
  }

  public CustomRole toDomain() {
    return new CustomRole(
        new CustomRole.Ref(roleId, name), Scope.named(Columns.words(scopes)), description);
  }
}
