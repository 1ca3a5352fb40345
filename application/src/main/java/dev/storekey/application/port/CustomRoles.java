package dev.storekey.application.port;

import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

/** Each account's custom roles. */
public interface CustomRoles extends CustomRole.Source {
  /** For a store that cannot keep any. */
  CustomRoles NONE =
      new CustomRoles() {
        @Override
        public AccountRoles of(AccountId account) {
          return AccountRoles.NONE;
        }

        @Override
        public boolean replace(AccountId account, AccountRoles expected, AccountRoles next) {
          throw Store.lacks("custom roles");
        }
      };

  AccountRoles of(AccountId account);

  /**
   * Stores {@code next} if the account's roles are still {@code expected}; false if they are not.
   */
  boolean replace(AccountId account, AccountRoles expected, AccountRoles next);

  /** Every check by a holder of a custom role reads it, so a store may have a cheaper way. */
  @Override
  default Optional<CustomRole> find(AccountId account, CustomRole.Ref role) {
    return of(account).find(role);
  }
}
