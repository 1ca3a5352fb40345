package dev.storekey.domain.account;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Sets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** The scopes that each role holds. */
public final class RoleScopes {
  public static final RoleScopes BUILT_IN =
      new RoleScopes(
          Map.of(
              Role.OWNER, ScopeRegistry.BUILT_IN.all(),
              Role.MEMBER, ScopeRegistry.BUILT_IN.all(),
              Role.MERCH, Set.of(SETTINGS_READ, SETTINGS_WRITE, TOKENS_MANAGE)));

  private final Map<Role, Set<Scope>> scopes;

  private RoleScopes(Map<Role, Set<Scope>> scopes) {
    this.scopes = scopes;
  }

  /** A copy of this mapping in which each of {@code roles} also holds {@code scope}. */
  public RoleScopes granting(Scope scope, Set<Role> roles) {
    Map<Role, Set<Scope>> more = new EnumMap<>(scopes);
    roles.forEach(role -> more.merge(role, Set.of(scope), Sets::union));
    return new RoleScopes(more);
  }

  /**
   * The most scopes that this member's credentials may use. Refuses a member who is pending or has
   * an unknown role.
   */
  public Set<Scope> of(Membership membership) {
    if (!membership.isActive()) {
      throw Membership.pending();
    }
    Set<Scope> held = scopes.get(membership.role());
    if (held == null) {
      throw Reason.UNKNOWN_ROLE.because(
          "Your role in this account is not one that Storekey knows. Ask for OWNER, MEMBER or MERCH.");
    }
    return held;
  }
}
