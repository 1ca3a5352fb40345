package dev.storekey.application.tenant;

import dev.storekey.domain.shared.AccountId;
import org.jspecify.annotations.Nullable;

/**
 * The account whose owners run the platform.
 *
 * @param id null if there is none
 * @param supportRole the name of its custom role whose holders are support staff; null if there are
 *     none
 */
public record OperatorAccount(@Nullable AccountId id, @Nullable String supportRole) {
  public static final OperatorAccount NONE = new OperatorAccount(null, null);

  public boolean is(AccountId account) {
    return account.equals(id);
  }

  public boolean isSupportRole(AccountId account, String roleName) {
    return is(account) && roleName.equals(supportRole);
  }
}
