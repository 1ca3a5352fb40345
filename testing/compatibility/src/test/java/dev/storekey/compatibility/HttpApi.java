package dev.storekey.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What an OpenAPI document offers a client, as lines of text such as {@code GET /shops 200
 * application/json .shops[] .domain}. References are followed, so renaming a schema changes no
 * line.
 */
final class HttpApi {
  private final JsonNode document;

  /** Each operation, parameter, status, field, type and enum value. */
  private final Set<String> offers = new TreeSet<>();

  /** Each parameter and field that a request must have. */
  private final Set<String> demands = new TreeSet<>();

  HttpApi(String yaml) throws IOException {
    document = new YAMLMapper().readTree(yaml);
    document
        .required("paths")
        .forEachEntry(
            (path, methods) ->
                methods.forEachEntry(
                    (method, operation) ->
                        addOperation(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
  }

  /** What a client of this API would find gone from the later one, or newly required by it. */
  Stream<String> breaksIn(HttpApi later) {
    return Stream.concat(
        offers.stream().filter(line -> !later.offers(line)).map(line -> "gone: " + line),
        later.demands.stream()
            .filter(line -> !demands.contains(line) && offers.contains(parentOf(line)))
            .map(line -> "newly required: " + line));
  }

  /** A field that no longer lists its values may still have each of them. */
  private boolean offers(String line) {
    String field = line.replaceFirst(" may be .*", "");
    return offers.contains(line)
        || (offers.contains(field)
            && offers.stream().noneMatch(each -> each.startsWith(field + " may be ")));
  }

  /** The operation, body or object that holds a parameter or field. */
  private static String parentOf(String line) {
    return line.substring(0, line.lastIndexOf(' '));
  }

  private void addOperation(String name, JsonNode operation) {
    offers.add(name);
    for (JsonNode reference : operation.path("parameters")) {
      JsonNode parameter = resolve(reference);
      String line =
          name + " " + parameter.get("in").asText() + ":" + parameter.get("name").asText();
      addSchema(line, parameter.path("schema"), demands);
      if (parameter.path("required").asBoolean()) {
        demands.add(line);
      }
    }
    JsonNode body = resolve(operation.path("requestBody"));
    if (body.path("required").asBoolean()) {
      demands.add(name + " body");
    }
    addContent(name + " body", body, demands);
    operation
        .required("responses")
        .forEachEntry(
            (status, reply) -> {
              offers.add(name + " " + status);
              addContent(name + " " + status, resolve(reply), offers);
            });
  }

  private void addContent(String name, JsonNode message, Set<String> required) {
    message
        .path("content")
        .forEachEntry(
            (type, media) -> addSchema(name + " " + type, media.path("schema"), required));
  }

  /** A required field is a demand in a request, and an offer in a reply. */
  private void addSchema(String name, JsonNode reference, Set<String> required) {
    JsonNode schema = resolve(reference);
    offers.add(name);
    JsonNode type = schema.path("type");
    Stream.concat(Stream.of(type).filter(JsonNode::isTextual), type.valueStream())
        .forEach(each -> offers.add(name + " is " + each.asText()));
    schema.path("enum").forEach(value -> offers.add(name + " may be " + value.asText()));
    schema.path("required").forEach(field -> required.add(name + " has:" + field.asText()));
    schema
        .path("properties")
        .forEachEntry((field, value) -> addSchema(name + " ." + field, value, required));
    if (schema.has("items")) {
      addSchema(name + "[]", schema.get("items"), required);
    }
    for (String combination : Set.of("allOf", "anyOf", "oneOf")) {
      schema.path(combination).forEach(part -> addSchema(name, part, required));
    }
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? document.requiredAt(node.get("$ref").asText().substring(1)) : node;
  }
}
