package dev.storekey.domain.policy;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.shared.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The scopes, including the operator's own, the roles that hold them, and the gateway's rules in
 * the order in which they are tried.
 */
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
   * The first rule that matches. Many servers ignore case and a final slash, so a path that differs
   * from a rule's only in those ways must not fall through to a broader rule, which may require
   * fewer scopes. It may still match a later rule written for its exact spelling, such as {@code
   * /a/} after {@code /a}.
   */
  public Rule ruleFor(GuardedRequest request) {
    List<Rule> nearMisses = new ArrayList<>();
    List<String> loose = RequestPath.loosely(request.path().segments());
    for (Rule rule : rules) {
      PathPattern path = rule.path();
      if (!rule.coversMethod(request.method()) || !path.resembles(loose)) {
        continue;
      }
      if (!path.matches(request.path())) {
        nearMisses.add(rule);
      } else if (nearMisses.stream().allMatch(missed -> missed.looselyCovers(rule))) {
        return rule;
      } else {
        break;
      }
    }
    throw nearMisses.isEmpty()
        ? Reason.NO_MATCHING_RULE.because("No rule of the policy covers this method and path.")
        : RequestPath.ambiguous(
            "differs from a rule's only in its case, its Unicode form or a final slash");
  }

  /**
   * A rule that can never match, and the earlier rule that takes its requests. Both count from 1.
   */
  public record Shadowed(int rule, int by) {}

  public List<Shadowed> shadowedRules() {
    List<Shadowed> shadowed = new ArrayList<>();
    for (int later = 1; later < rules.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (rules.get(earlier).covers(rules.get(later))) {
          shadowed.add(new Shadowed(later + 1, earlier + 1));
          break;
        }
      }
    }
    return shadowed;
  }
}
