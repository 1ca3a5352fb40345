package dev.storekey.bootstrap.settings;

import static dev.storekey.bootstrap.settings.PolicyFile.YAML;
import static java.util.stream.Collectors.toCollection;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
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

/** A mapping of the policy file, whose keys are all known. */
record PolicyEntry(Node node, Map<String, Node> values) {
  static PolicyEntry of(Node node, String... keys) {
    if (!(node instanceof MappingNode mapping)) {
      throw YAML.wrongAt(node, "must have keys such as " + keys[0]);
    }
    Map<String, Node> values = new HashMap<>();
    for (NodeTuple tuple : mapping.getValue()) {
      String key = YAML.text(tuple.getKeyNode());
      if (!List.of(keys).contains(key)) {
        throw YAML.wrongAt(
            tuple.getKeyNode(),
            "has " + Text.clipped(key, 30) + ", which is none of " + String.join(", ", keys) + ",");
      }
      if (values.put(key, tuple.getValueNode()) != null) {
        throw YAML.wrongAt(tuple.getKeyNode(), "has " + key + " a second time");
      }
    }
    return new PolicyEntry(node, values);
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

  <T> T required(String key, Function<String, T> parse) {
    return one(key, parse).orElseThrow(() -> lacks(key));
  }

  <T> Set<T> requiredEach(String key, Function<String, T> parse) {
    return each(key, parse).orElseThrow(() -> lacks(key));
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

  boolean isEmptyList(String key) {
    return values.get(key) instanceof SequenceNode list && list.getValue().isEmpty();
  }

  static String oneOf(String key, String text, List<String> choices) {
    if (!choices.contains(text)) {
      throw Refusal.invalid(key, "must be among " + String.join(", ", choices));
    }
    return text;
  }

  static StartupException mistakeAt(Node node, Refusal refusal) {
    return YAML.wrongAt(node, "has a mistake (" + Text.withoutFullStop(refusal.detail()) + ")");
  }
}
