package dev.storekey.domain.access;

import dev.storekey.domain.shared.Sets;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * The name of one right. No scope implies another, and the {@link ScopeRegistry} says which exist.
 */
public record Scope(String name) {
  public static final Scope SETTINGS_READ = new Scope("settings:read");
  public static final Scope SETTINGS_WRITE = new Scope("settings:write");
  public static final Scope SETTINGS_DEPLOY_LIVE = new Scope("settings:deploy_live");
  public static final Scope TOKENS_MANAGE = new Scope("tokens:manage");

  /** Scopes from where they were stored. Authentication checks them against the registry. */
  public static Set<Scope> named(Collection<String> names) {
    return Sets.map(names, Scope::new);
  }

  /** The names in order, as every reply and record lists them. */
  public static List<String> namesOf(Collection<Scope> scopes) {
    return Sets.sortedNames(scopes, Scope::name);
  }
}
