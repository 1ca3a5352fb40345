package dev.storekey.application.tenant;

import dev.storekey.domain.shared.AccountId;
import org.jspecify.annotations.Nullable;

/** The account whose owners run the platform; null if there is none. */
public record OperatorAccount(@Nullable AccountId id) {
  public static final OperatorAccount NONE = new OperatorAccount(null);

  public boolean is(AccountId account) {
    return account.equals(id);
  }
}
