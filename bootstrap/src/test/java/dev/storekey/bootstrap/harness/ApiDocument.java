package dev.storekey.bootstrap.harness;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/** The OpenAPI document, against which every reply in every end-to-end test is checked. */
public final class ApiDocument {
  private static final JsonNode DOCUMENT = load();
  private static final Map<JsonNode, Schema> SCHEMAS = new ConcurrentHashMap<>();

  /** Those with the fewest variables come first, since a fixed segment wins over a variable. */
  private static final List<PathItem> PATHS =
      DOCUMENT
          .get("paths")
          .propertyStream()
          .sorted(comparing(each -> each.getKey().chars().filter(c -> c == '{').count()))
          .map(
              each ->
                  new PathItem(
                      Pattern.compile(each.getKey().replaceAll("\\{\\w+}", "[^/]+")),
                      each.getValue()))
          .toList();

  private record PathItem(Pattern pattern, JsonNode operations) {}

  private ApiDocument() {}

  /** Each as {@code GET /path/{variable}}. */
  public static Set<String> operations() {
    return DOCUMENT
        .get("paths")
        .propertyStream()
        .flatMap(
            path ->
                path.getValue()
                    .propertyStream()
                    .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
        .collect(toSet());
  }

  /** Fails if the document has this operation and does not describe this reply to it. */
  static void check(String method, String path, Reply reply) {
    PATHS.stream()
        .filter(each -> each.pattern().matcher(path).matches())
        .findFirst()
        .map(each -> each.operations().get(method.toLowerCase(Locale.ROOT)))
        .ifPresent(
            operation ->
                check(
                    operation.get("responses"), reply, method + " " + path + " " + reply.status()));
  }

  private static void check(JsonNode responses, Reply reply, String what) {
    JsonNode response = responses.get(String.valueOf(reply.status()));
    if (response == null && reply.status() >= 400) {
      JsonNode refusal = responses.get("default");
      response =
          refusal.has("$ref") ? DOCUMENT.at(refusal.get("$ref").asText().substring(1)) : refusal;
    }
    assertThat(response).as("the description of %s", what).isNotNull();
    if (!response.has("content")) {
      assertThat(reply.body()).as(what).isEmpty();
      return;
    }
    String type = String.valueOf(reply.header("Content-Type")).replaceFirst(";.*", "");
    assertThat(response.get("content").has(type)).as("%s as %s", what, type).isTrue();
    if (type.matches(".*[/+]json")) {
      Schema schema =
          SCHEMAS.computeIfAbsent(
              response.get("content").get(type).get("schema"), ApiDocument::compile);
      assertThat(schema.validate(reply.json())).as("%s: %s", what, reply.body()).isEmpty();
    }
  }

  private static Schema compile(JsonNode schema) {
    ObjectNode whole = schema.deepCopy();
    ObjectNode definitions = DOCUMENT.at("/components/schemas").deepCopy();
    // Clients must allow for new fields, but here a field that is not described is a mistake.
    definitions.forEach(
        each -> ((ObjectNode) each).putIfAbsent("additionalProperties", BooleanNode.FALSE));
    whole.set("$defs", definitions);
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"));
  }

  private static JsonNode load() {
    Object document = new Yaml().load(ApiDocument.class.getResourceAsStream("/docs/openapi.yaml"));
    return Json.read(Json.write(document));
  }

  /** The description of one of the {@link #operations()}. */
  public static JsonNode operation(String name) {
    String[] parts = name.split(" ", 2);
    return DOCUMENT.get("paths").get(parts[1]).get(parts[0].toLowerCase(Locale.ROOT));
  }

  /** What a node refers to, or the node itself. */
  public static JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? DOCUMENT.at(node.get("$ref").asText().substring(1)) : node;
  }

  public static boolean allows(JsonNode schema, JsonNode value) {
    return SCHEMAS.computeIfAbsent(schema, ApiDocument::compile).validate(value).isEmpty();
  }
}
