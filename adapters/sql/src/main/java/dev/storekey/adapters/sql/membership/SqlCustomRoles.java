package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Sets;
import java.util.Optional;
import java.util.Set;

public record SqlCustomRoles(Sql sql, CustomRoleRows rows, SqlMembershipStates members)
    implements CustomRoles {
  @Override
  public AccountRoles of(AccountId account) {
    return new AccountRoles(
        sql.read(() -> rows.findByAccountId(account.value())).stream()
            .map(row -> CustomRoleRow.MAPPING.fromRow(row).role())
            .toList());
  }

  @Override
  public Optional<CustomRole> find(AccountId account, CustomRole.Ref role) {
    return sql.read(CustomRoleRow.BY_KEY, account.value(), role.id());
  }

  @Override
  public boolean replace(AccountId account, AccountRoles expected, AccountRoles next) {
    return sql.write(
        () -> {
          members.lock(account);
          if (!of(account).equals(expected)) {
            return false;
          }
          onlyIn(expected, next)
              .forEach(role -> rows.deleteByAccountIdAndRoleId(account.value(), role.ref().id()));
          onlyIn(next, expected)
              .forEach(
                  role -> rows.save(CustomRoleRow.MAPPING.toRow(new Stored.RoleOf(account, role))));
          return true;
        });
  }

  private static Set<CustomRole> onlyIn(AccountRoles these, AccountRoles others) {
    return Sets.minus(Set.copyOf(these.all()), Set.copyOf(others.all()));
  }
}
