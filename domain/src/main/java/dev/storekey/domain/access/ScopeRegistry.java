package dev.storekey.domain.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The scopes that exist, each with what it allows. */
public record ScopeRegistry(Map<Scope, String> descriptions) {
  public static final ScopeRegistry BUILT_IN =
      new ScopeRegistry(
          Map.of(
              SETTINGS_READ, "Read shops, settings and history",
              SETTINGS_WRITE, "Save to staged themes",
              SETTINGS_DEPLOY_LIVE, "Change the live shop",
              TOKENS_MANAGE, "Create and revoke CLI tokens"));

  /** Excludes the characters that separate scopes in a header, a form or a database column. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][\\w:./-]{0,63}");

  /**
   * Limits the total length of the scope names, because a session's JWT may list them all and must
   * fit in a 4 KB cookie.
   */
  private static final int MAX_TOTAL_LENGTH = 1500;

  public ScopeRegistry {
    descriptions = Map.copyOf(descriptions);
  }

  public Set<Scope> all() {
    return descriptions.keySet();
  }

  /** A copy of this registry, with one more scope that the operator has defined. */
  public ScopeRegistry plus(String name, String description) {
    if (!NAME.matcher(name).matches()) {
      throw Refusal.invalid(
          "name", "must be at most 64 letters, digits and : . / _ -, such as orders:read");
    }
    Map<Scope, String> more = new HashMap<>(descriptions);
    if (more.put(new Scope(name), description) != null) {
      throw Refusal.invalid("name", "is " + name + ", which is a scope already");
    }
    if (more.keySet().stream().mapToInt(scope -> scope.name().length() + "\"\",".length()).sum()
        > MAX_TOTAL_LENGTH) {
      throw Refusal.invalid("name", "is one scope more than a session's cookie has room for");
    }
    return new ScopeRegistry(more);
  }

  /** The scopes that a request names in {@code field}. An unknown one is refused, never skipped. */
  public Set<Scope> resolve(String field, Collection<String> names) {
    Set<Scope> scopes = Scope.named(names);
    if (!all().containsAll(scopes)) {
      throw Refusal.invalid(
          field,
          "names an unknown scope; the scopes are " + String.join(", ", Scope.namesOf(all())));
    }
    return scopes;
  }

  /** The scopes of these names, in the order in which they were named. */
  public List<Scope> resolveInOrder(String field, List<String> names) {
    List<Scope> scopes = new ArrayList<>(names.size());
    names.forEach(name -> scopes.addAll(resolve(field, List.of(name))));
    return List.copyOf(scopes);
  }

  public boolean knowsAllOf(Grant grant) {
    return all().containsAll(grant.scopes());
  }

  /** Refuses a credential that holds a scope which does not exist, or no longer does. */
  public void requireKnown(Grant grant) {
    if (!knowsAllOf(grant)) {
      throw Reason.INVALID_CREDENTIAL.because(
          "The credential holds a scope that this server does not know. Get a new one.");
    }
  }
}
