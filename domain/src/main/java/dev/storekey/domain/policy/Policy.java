package dev.storekey.domain.policy;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.shared.Reason;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the operator has added to Storekey's own scopes, and the gateway's rules, in order. */
public record Policy(ScopeRegistry scopes, RoleScopes roles, List<Rule> rules) {
  public static final Policy NONE =
      new Policy(ScopeRegistry.BUILT_IN, RoleScopes.BUILT_IN, List.of());

  public Policy {
    rules = List.copyOf(rules);
  }

  public Policy withScope(String name, String description, Set<Role> holders) {
    ScopeRegistry more = scopes.plus(name, description);
    Scope scope = more.resolve("name", List.of(name)).iterator().next();
    return new Policy(more, roles.granting(scope, holders), rules);
  }

  public Policy withRule(Rule rule) {
    return new Policy(scopes, roles, Stream.concat(rules.stream(), Stream.of(rule)).toList());
  }

  /**
   * The first rule that matches. Many servers ignore case and a final slash, so a path that misses
   * a rule by no more than that must not fall through to a later one, which may ask for less.
   */
  public Rule ruleFor(GuardedRequest request) {
    for (Rule rule : rules) {
      if (rule.coversMethod(request.method()) && rule.path().resembles(request.path())) {
        if (rule.path().matches(request.path())) {
          return rule;
        }
        throw RequestPath.ambiguous(
            "differs from a rule's only in its case, its Unicode form or a final slash");
      }
    }
    throw Reason.NO_MATCHING_RULE.because("No rule of the policy covers this method and path.");
  }
}
