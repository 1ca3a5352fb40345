package dev.storekey.adapters.memory;

import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Optional;

record MemoryCustomRoles(Table<List<Object>, Stored.RoleOf> roles) implements CustomRoles {

  @Override
  public synchronized AccountRoles of(AccountId account) {
    return new AccountRoles(
        roles.where(stored -> stored.account().equals(account)).stream()
            .map(Stored.RoleOf::role)
            .toList());
  }

  @Override
  public Optional<CustomRole> find(AccountId account, CustomRole.Ref role) {
    return of(account).find(role);
  }

  @Override
  public synchronized boolean replace(AccountId account, AccountRoles expected, AccountRoles next) {
    if (!of(account).equals(expected)) {
      return false;
    }
    roles.removeIf(stored -> stored.account().equals(account));
    next.all()
        .forEach(role -> roles.put(List.of(account, role.ref()), new Stored.RoleOf(account, role)));
    return true;
  }
}
