package dev.storekey.domain.access;

import dev.storekey.domain.shared.Sets;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** One permission. No scope implies another, and the {@link ScopeRegistry} says which exist. */
public record Scope(String name) {
  public static final Scope SETTINGS_READ = new Scope("settings:read");
  public static final Scope SETTINGS_WRITE = new Scope("settings:write");
  public static final Scope SETTINGS_DEPLOY_LIVE = new Scope("settings:deploy_live");
  public static final Scope TOKENS_MANAGE = new Scope("tokens:manage");

  /**
   * Builds scopes from their names without validating them. Authentication checks a credential's
   * stored scopes against the registry.
   */
  public static Set<Scope> named(Collection<String> names) {
    return Sets.map(names, Scope::new);
  }

  /** The scopes' names, sorted, which is how every response and stored record lists them. */
  public static List<String> namesOf(Collection<Scope> scopes) {
    return Sets.sortedNames(scopes, Scope::name);
  }
}
