package dev.storekey.domain.access;

import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.domain.shared.Tenant;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * An {@link Actor} who holds a legacy API key. The key covers every shop of its account, and
 * belongs to no particular person.
 */
public final class LegacyActor extends Actor {
  private final String keyId;
  private final boolean deprecated;

  /**
   * It holds those of the registry's scopes that are {@code allowed}, but never {@code
   * tokens:manage}.
   */
  public LegacyActor(
      String keyId,
      Tenant tenant,
      WorkspaceRules rules,
      ScopeRegistry registry,
      Predicate<Scope> allowed,
      boolean deprecated,
      UseRecorder recorder) {
    super(idIn(tenant), null, tenant, grantFor(tenant, registry, allowed), rules, recorder);
    this.keyId = keyId;
    this.deprecated = deprecated;
  }

  /** Whether the caller should be warned that legacy API keys are deprecated. */
  public boolean isDeprecated() {
    return deprecated;
  }

  /** Tells the key from the account's others. */
  public String keyId() {
    return keyId;
  }

  /** All of an account's keys have one id. */
  public static ActorId idIn(Tenant tenant) {
    return new ActorId(PrincipalType.API_KEY, tenant.systemAccountId().value());
  }

  private static Grant grantFor(Tenant tenant, ScopeRegistry registry, Predicate<Scope> allowed) {
    Set<Scope> scopes = new HashSet<>(registry.all());
    scopes.remove(TOKENS_MANAGE);
    scopes.removeIf(allowed.negate());
    return new Grant(tenant.accountId(), scopes, ShopSet.ALL);
  }
}
