package dev.storekey.domain.account;

import dev.storekey.domain.access.Grant;

/**
 * Which sessions of an owner have an owner's powers. Those powers reach every shop and can give any
 * scope, so a session that was issued under a limit, or under a role weaker than every built-in
 * one, does not gain them when its holder is promoted.
 */
public final class OwnersPowers {
  private OwnersPowers() {}

  public static boolean areHeldBy(Grant session) {
    return session.coversAllShops() && isAsStrongAsABuiltInRole(session);
  }

  /** Whether the session has the scopes that every built-in role holds. */
  public static boolean isAsStrongAsABuiltInRole(Grant session) {
    return session.scopes().containsAll(RoleScopes.BUILT_IN.ofBuiltIn(Role.MERCH));
  }
}
