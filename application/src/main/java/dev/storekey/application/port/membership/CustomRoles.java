package dev.storekey.application.port.membership;

import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

/** Each account's custom roles. */
public interface CustomRoles extends CustomRole.Source {

  AccountRoles of(AccountId account);

  /**
   * Stores {@code next} if the account's roles are still {@code expected}; false if they are not.
   */
  boolean replace(AccountId account, AccountRoles expected, AccountRoles next);

  /** Every check by a holder of a custom role reads it. */
  @Override
  Optional<CustomRole> find(AccountId account, CustomRole.Ref role);
}
