package dev.storekey.domain.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.util.Collection;
import java.util.Set;

/** The scopes that exist. It is closed, and fixed at start-up. */
public record ScopeRegistry(Set<Scope> all) {
  public static final ScopeRegistry BUILT_IN =
      new ScopeRegistry(Set.of(SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE, TOKENS_MANAGE));

  public ScopeRegistry {
    all = Set.copyOf(all);
  }

  /** The scopes that a request names in {@code field}. An unknown one is refused, never skipped. */
  public Set<Scope> resolve(String field, Collection<String> names) {
    Set<Scope> scopes = Scope.named(names);
    if (!all.containsAll(scopes)) {
      throw Refusal.invalid(
          field, "names an unknown scope; the scopes are " + String.join(", ", Scope.namesOf(all)));
    }
    return scopes;
  }

  /** Fails a credential that holds a scope which does not exist, or no longer does. */
  public void requireKnown(Grant grant) {
    if (!all.containsAll(grant.scopes())) {
      throw Reason.INVALID_CREDENTIAL.because(
          "The credential holds a scope that this server does not know. Get a new one.");
    }
  }
}
