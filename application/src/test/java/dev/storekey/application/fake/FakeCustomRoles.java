package dev.storekey.application.fake;

import dev.storekey.application.port.CustomRoles;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.shared.AccountId;

final class FakeCustomRoles implements CustomRoles {
  private final Table<AccountId, AccountRoles> roles = new Table<>();

  @Override
  public AccountRoles of(AccountId account) {
    return roles.find(account).orElse(AccountRoles.NONE);
  }

  @Override
  public boolean replace(AccountId account, AccountRoles expected, AccountRoles next) {
    roles.add(account, AccountRoles.NONE);
    return roles.updateIf(account, expected::equals, any -> next);
  }
}
