package dev.storekey.adapters.memory;

import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

final class MemoryCustomRoles implements CustomRoles {
  private final Table<AccountId, AccountRoles> roles = new Table<>();

  @Override
  public AccountRoles of(AccountId account) {
    return roles.find(account).orElse(AccountRoles.NONE);
  }

  @Override
  public Optional<CustomRole> find(AccountId account, CustomRole.Ref role) {
    return of(account).find(role);
  }

  @Override
  public boolean replace(AccountId account, AccountRoles expected, AccountRoles next) {
    roles.add(account, AccountRoles.NONE);
    return roles.updateIf(account, expected::equals, any -> next);
  }
}
