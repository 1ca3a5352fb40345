package dev.storekey.domain.account;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.shared.Reason;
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

  /** The most that this member's credentials may do; a refusal if that is nothing at all. */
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
