package dev.storekey.domain.policy;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.ServiceKey;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The scopes, including the operator's own, the roles that hold them, the gateway's rules in the
 * order in which they are tried, the service keys that have names, and the apps and resources.
 */
public record Policy(
    ScopeRegistry scopes,
    RoleScopes roles,
    List<Rule> rules,
    List<ServiceKey> serviceKeys,
    AppPolicy apps) {
  public static final Policy NONE =
      new Policy(ScopeRegistry.BUILT_IN, RoleScopes.BUILT_IN, List.of(), List.of(), AppPolicy.NONE);

  private static final int MAX_SERVICE_KEYS = 100;

  public Policy {
    rules = List.copyOf(rules);
    serviceKeys = List.copyOf(serviceKeys);
  }

  public Policy withScope(String name, String description, Set<Role> holders) {
    ScopeRegistry more = scopes.plus(name, description);
    Scope scope = more.resolve("name", List.of(name)).iterator().next();
    return new Policy(more, roles.granting(scope, holders), rules, serviceKeys, apps);
  }

  public Policy withRule(Rule rule) {
    return new Policy(
        scopes, roles, Stream.concat(rules.stream(), Stream.of(rule)).toList(), serviceKeys, apps);
  }

  public Policy withRoles(RoleScopes others) {
    return new Policy(scopes, others, rules, serviceKeys, apps);
  }

  public Policy withApps(AppPolicy others) {
    return new Policy(scopes, roles, rules, serviceKeys, others);
  }

  public Policy withServiceKey(ServiceKey key) {
    for (ServiceKey other : serviceKeys) {
      if (other.name().equals(key.name())) {
        throw Refusal.invalid("name", "is " + key.name() + ", which another key has");
      }
      if (other.hash().equals(key.hash())) {
        throw Refusal.invalid("sha256", "is that of the key " + other.name() + " too");
      }
    }
    if (serviceKeys.size() == MAX_SERVICE_KEYS) {
      throw Refusal.invalid("service_keys", "may list " + MAX_SERVICE_KEYS + " keys at most");
    }
    return new Policy(
        scopes, roles, rules, Stream.concat(serviceKeys.stream(), Stream.of(key)).toList(), apps);
  }

  /**
   * The first rule that matches. Many servers ignore case and a final slash, so a path that differs
   * from a rule's only in those ways must not fall through to a broader rule, which may require
   * fewer scopes. It may still match a later rule written for its exact spelling, such as {@code
   * /a/} after {@code /a}.
   */
  public Rule ruleFor(GuardedRequest request) {
    return request.path().hasEncodedIds() ? ruleForEncodedIds(request) : firstMatch(request);
  }

  /** The rule's place in the policy, from 1. */
  public int numberOf(Rule rule) {
    return rules.indexOf(rule) + 1;
  }

  /**
   * Some servers decode an id's slashes and semicolons before they route it. However the path is
   * read, it must lead to the same rule and shop, or to no rule at all.
   */
  private Rule ruleForEncodedIds(GuardedRequest request) {
    RequestPath path = request.path();
    Rule rule =
        Refusal.orEmpty(() -> firstMatch(request))
            .filter(found -> found.encodedIds() && found.path().takesTheIdsOf(path))
            .orElseThrow(
                () ->
                    RequestPath.ambiguous(
                        "has an encoded slash or semicolon where no rule's encoded_ids allows one"));
    for (List<String> reading : path.otherReadings()) {
      Rule first =
          rules.stream()
              .filter(each -> each.coversMethod(request.method()) && each.path().resembles(reading))
              .findFirst()
              .orElse(null);
      if (first != null && !(first.equals(rule) && rule.path().findsTheSameShop(path, reading))) {
        throw RequestPath.ambiguous("leads to another rule or shop once its ids are decoded");
      }
    }
    return rule;
  }

  private Rule firstMatch(GuardedRequest request) {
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
