package dev.storekey.bootstrap.settings;

import static java.util.stream.Collectors.toCollection;

import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeNeed;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.policy.PathPattern;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.policy.Rule;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Reads the access policy from YAML. Unknown keys, repeated keys and empty lists within an entry
 * are errors, since overlooking such a mistake might grant access.
 */
final class PolicyFile {
  private static final YamlFile YAML = new YamlFile(Setting.STOREKEY_POLICY_FILE);
  private static final List<String> METHODS =
      List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "QUERY");

  private PolicyFile() {}

  static Policy read(Path file) {
    Entry root =
        Entry.of(
            YAML.read(file)
                .orElseThrow(
                    () ->
                        Setting.STOREKEY_POLICY_FILE.wrong(
                            "names a file with no scopes and no rules")),
            "scopes",
            "rules");
    Policy policy = Policy.NONE;
    for (Node scope : root.items("scopes")) {
      policy = withScope(policy, Entry.of(scope, "name", "description", "roles"));
    }
    for (Node rule : root.items("rules")) {
      policy =
          policy.withRule(
              rule(
                  Entry.of(
                      rule,
                      "methods",
                      "path",
                      "scopes",
                      "any_scopes",
                      "any_shop",
                      "credentials",
                      "public"),
                  policy.scopes()));
    }
    return policy;
  }

  private static Policy withScope(Policy policy, Entry scope) {
    Set<Role> roles = scope.each("roles", Role::parse).orElseThrow(() -> scope.lacks("roles"));
    String description =
        scope.one("description", text -> Text.name("description", text)).orElse("");
    return scope
        .one("name", name -> policy.withScope(name, description, roles))
        .orElseThrow(() -> scope.lacks("name"));
  }

  private static Rule rule(Entry rule, ScopeRegistry registry) {
    PathPattern path = rule.one("path", PathPattern::parse).orElseThrow(() -> rule.lacks("path"));
    Set<String> methods =
        rule.each("methods", method -> oneOf("methods", method.toUpperCase(Locale.ROOT), METHODS))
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
          open ? Set.of() : credentials.orElse(Rule.ANY_CREDENTIAL));
    } catch (Refusal e) {
      throw mistakeAt(rule.node(), e);
    }
  }

  private static Set<Scope> scopesUnder(String key, Entry rule, ScopeRegistry registry) {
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

  private static String oneOf(String key, String text, List<String> choices) {
    if (!choices.contains(text)) {
      throw Refusal.invalid(key, "must be among " + String.join(", ", choices));
    }
    return text;
  }

  private static StartupException mistakeAt(Node node, Refusal refusal) {
    return YAML.wrongAt(node, "has a mistake (" + refusal.detail().replaceFirst("\\.$", "") + ")");
  }

  /** A mapping whose keys are all known. */
  private record Entry(Node node, Map<String, Node> values) {
    static Entry of(Node node, String... keys) {
      if (!(node instanceof MappingNode mapping)) {
        throw YAML.wrongAt(node, "must have keys such as " + keys[0]);
      }
      Map<String, Node> values = new HashMap<>();
      for (NodeTuple tuple : mapping.getValue()) {
        String key = YAML.text(tuple.getKeyNode());
        if (!List.of(keys).contains(key)) {
          throw YAML.wrongAt(
              tuple.getKeyNode(),
              "has "
                  + Text.clipped(key, 30)
                  + ", which is none of "
                  + String.join(", ", keys)
                  + ",");
        }
        if (values.put(key, tuple.getValueNode()) != null) {
          throw YAML.wrongAt(tuple.getKeyNode(), "has " + key + " a second time");
        }
      }
      return new Entry(node, values);
    }

    List<Node> items(String key) {
      Node value = values.get(key);
      if (value instanceof SequenceNode list) {
        return list.getValue();
      }
      if (value != null && !value.getTag().equals(Tag.NULL)) {
        throw YAML.wrongAt(value, "must have a list under " + key);
      }
      return List.of();
    }

    <T> Optional<T> one(String key, Function<String, T> parse) {
      return Optional.ofNullable(values.get(key)).map(value -> parsed(value, parse));
    }

    boolean flag(String key) {
      return one(key, text -> oneOf(key, text.toLowerCase(Locale.ROOT), List.of("true", "false")))
          .filter("true"::equals)
          .isPresent();
    }

    <T> Optional<Set<T>> each(String key, Function<String, T> parse) {
      return Optional.ofNullable(values.get(key))
          .map(
              value -> {
                List<Node> items =
                    value instanceof SequenceNode list ? list.getValue() : List.of(value);
                if (items.isEmpty()) {
                  throw YAML.wrongAt(value, "has an empty list of " + key);
                }
                return items.stream()
                    .map(item -> parsed(item, parse))
                    .collect(toCollection(LinkedHashSet::new));
              });
    }

    StartupException lacks(String key) {
      return YAML.wrongAt(node, "has an entry with no " + key);
    }

    private static <T> T parsed(Node value, Function<String, T> parse) {
      try {
        return parse.apply(YAML.text(value));
      } catch (Refusal e) {
        throw mistakeAt(value, e);
      }
    }
  }
}
