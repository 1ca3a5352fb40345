package dev.storekey.bootstrap.settings;

import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeNeed;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.ServiceKey;
import dev.storekey.domain.access.ServiceRight;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.policy.PathPattern;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.policy.Resource;
import dev.storekey.domain.policy.Rule;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.yaml.snakeyaml.nodes.Node;

/**
 * Reads the access policy from YAML. Unknown keys, repeated keys and empty lists within an entry
 * are errors, since overlooking such a mistake might grant access. Only a scope's roles may be
 * none.
 */
public final class PolicyFile {
  static final YamlFile YAML = new YamlFile(Setting.STOREKEY_POLICY_FILE);
  private static final List<String> METHODS =
      List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "QUERY");

  private PolicyFile() {}

  public static Policy read(Path file) {
    return parse(textOf(file));
  }

  public static String textOf(Path file) {
    return TextFile.read(Setting.STOREKEY_POLICY_FILE, file);
  }

  /** What looks like a mistake, but need not keep the policy from being used. */
  public static List<String> warningsOn(Policy policy) {
    return policy.shadowedRules().stream()
        .map(
            each ->
                "Rule "
                    + each.rule()
                    + " of STOREKEY_POLICY_FILE never matches: rule "
                    + each.by()
                    + " takes all of its requests")
        .toList();
  }

  public static Policy parse(String text) {
    PolicyEntry root =
        PolicyEntry.of(
            YAML.parse(text)
                .orElseThrow(
                    () ->
                        Setting.STOREKEY_POLICY_FILE.wrong(
                            "names a file with no scopes and no rules")),
            "scopes",
            "rules",
            "service_keys",
            "apps",
            "resources");
    Policy policy = Policy.NONE;
    for (Node scope : root.items("scopes")) {
      policy = withScope(policy, PolicyEntry.of(scope, "name", "description", "roles"));
    }
    policy = policy.withApps(PolicyApps.in(root, policy.scopes()));
    for (Node rule : root.items("rules")) {
      policy =
          policy.withRule(
              rule(
                  PolicyEntry.of(
                      rule,
                      "methods",
                      "path",
                      "scopes",
                      "any_scopes",
                      "any_shop",
                      "credentials",
                      "public",
                      "encoded_ids",
                      "resource"),
                  policy));
    }
    for (Node key : root.items("service_keys")) {
      policy = withServiceKey(policy, PolicyEntry.of(key, "name", "sha256", "rights", "resource"));
    }
    return policy;
  }

  private static Policy withScope(Policy policy, PolicyEntry scope) {
    Set<Role> roles =
        scope.isEmptyList("roles") ? Set.of() : scope.requiredEach("roles", Role::parse);
    String description =
        scope.one("description", text -> Text.name("description", text)).orElse("");
    return scope.required("name", name -> policy.withScope(name, description, roles));
  }

  private static Policy withServiceKey(Policy policy, PolicyEntry key) {
    SecretHash hash = key.required("sha256", text -> hash("sha256", text));
    Set<ServiceRight> rights = key.requiredEach("rights", ServiceRight::parse);
    ResourceUri resource =
        key.one("resource", policy.apps()::resource).map(Resource::uri).orElse(null);
    return key.required(
        "name", name -> policy.withServiceKey(new ServiceKey(name, hash, rights, resource)));
  }

  static SecretHash hash(String key, String text) {
    SecretHash hash = new SecretHash(text.toLowerCase(Locale.ROOT));
    // A script that hashes a variable which is not set gives one of these.
    if (!text.matches("\\p{XDigit}{64}")
        || hash.matches(new Secret(""))
        || hash.matches(new Secret("\n"))) {
      throw Refusal.invalid(
          key,
          "must be the 64 hex digits of a key's SHA-256, as `storekey keys service` prints them");
    }
    return hash;
  }

  private static Rule rule(PolicyEntry rule, Policy policy) {
    ScopeRegistry registry = policy.scopes();
    PathPattern path = rule.required("path", PathPattern::parse);
    Set<String> methods =
        rule.each(
                "methods",
                method -> PolicyEntry.oneOf("methods", method.toUpperCase(Locale.ROOT), METHODS))
            .orElse(Set.of());
    Set<Scope> scopes = scopesUnder("scopes", rule, registry);
    List<Scope> anyScopes = List.copyOf(scopesUnder("any_scopes", rule, registry));
    Optional<Set<PrincipalType>> credentials = rule.each("credentials", PolicyFile::credential);
    boolean anyShop = rule.flag("any_shop");
    boolean open = rule.flag("public");
    if (open && (credentials.isPresent() || !scopes.isEmpty() || !anyScopes.isEmpty() || anyShop)) {
      throw YAML.wrongAt(
          rule.node(), "has a public rule that also names scopes, credentials or any_shop,");
    }
    try {
      return new Rule(
          methods,
          path,
          new ScopeNeed(scopes, anyScopes, anyShop),
          open ? Set.of() : credentials.orElse(Rule.ANY_CREDENTIAL),
          rule.flag("encoded_ids"),
          rule.one("resource", policy.apps()::resource).orElse(null));
    } catch (Refusal e) {
      throw PolicyEntry.mistakeAt(rule.node(), e);
    }
  }

  static Set<Scope> scopesUnder(String key, PolicyEntry rule, ScopeRegistry registry) {
    return rule.each(key, name -> registry.resolve(key, List.of(name)).iterator().next())
        .orElse(Set.of());
  }

  private static PrincipalType credential(String text) {
    return Rule.ANY_CREDENTIAL.stream()
        .filter(
            kind ->
                kind.code()
                    .equals(text.equals("session") ? PrincipalType.CONSOLE_USER.code() : text))
        .findFirst()
        .orElseThrow(
            () -> Refusal.invalid("credentials", "must be among session, cli_token, api_key"));
  }
}
