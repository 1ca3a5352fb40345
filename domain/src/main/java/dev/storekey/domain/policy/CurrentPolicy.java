package dev.storekey.domain.policy;

import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.account.RoleScopes;

/**
 * The policy, which can change while the server runs. One request gets the same policy each time
 * that it asks.
 */
@FunctionalInterface
public interface CurrentPolicy {
  Policy get();

  default ScopeRegistry scopes() {
    return get().scopes();
  }

  default RoleScopes roles() {
    return get().roles();
  }
}
