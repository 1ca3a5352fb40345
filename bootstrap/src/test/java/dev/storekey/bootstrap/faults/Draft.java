package dev.storekey.bootstrap.faults;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.storekey.bootstrap.harness.ApiDocument;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.domain.shared.Text;
import dev.storekey.testing.Samples;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A request that was generated from one operation of the API's document, and may yet be mutated.
 */
final class Draft {
  private static final String FORM = "application/x-www-form-urlencoded";

  final String operation;
  final ObjectNode path = JsonNodeFactory.instance.objectNode();
  final ObjectNode query = JsonNodeFactory.instance.objectNode();
  final ObjectNode headers = JsonNodeFactory.instance.objectNode();

  /** Has the body under "body", if there is one, so that it too can be replaced or removed. */
  final ObjectNode envelope = JsonNodeFactory.instance.objectNode();

  Client caller;
  UnaryOperator<String> onTheWire = UnaryOperator.identity();

  private final JsonNode description;
  private final String id;
  private final Examples examples;
  private final Random random;
  private final double optionalShare;

  /**
   * {@code optionalShare} is the chance of each optional part. With none, the request should pass.
   */
  Draft(String operation, Examples examples, Random random, double optionalShare) {
    this.operation = operation;
    this.examples = examples;
    this.random = random;
    this.optionalShare = optionalShare;
    description = ApiDocument.operation(operation);
    id = description.get("operationId").asText();
    for (JsonNode reference : description.path("parameters")) {
      JsonNode parameter = ApiDocument.resolve(reference);
      String name = parameter.get("name").asText();
      if (isSent(name, parameter.path("required").asBoolean())) {
        Map.of("path", path, "query", query, "header", headers)
            .get(parameter.get("in").asText())
            .set(name, valueOf(name, parameter.get("schema")));
      }
    }
    if (description.has("requestBody")
        && isSent("body", description.at("/requestBody/required").asBoolean())) {
      envelope.set("body", valueOf("body", bodySchema()));
    }
    List<JsonNode> schemes = description.get("security").valueStream().toList();
    caller =
        examples.caller(
            schemes.isEmpty()
                ? "none"
                : Run.pick(random, optionalShare == 0 ? schemes.subList(0, 1) : schemes)
                    .fieldNames()
                    .next());
  }

  /** The client holds the reply to the document. */
  Reply send() {
    Client client = isForm() ? caller.with("Content-Type", FORM) : caller;
    for (Map.Entry<String, JsonNode> header : headers.properties()) {
      client = client.with(header.getKey(), textOf(header.getValue()).replaceAll("[^ -~]", "?"));
    }
    return client.send(operation.substring(0, operation.indexOf(' ')), target(), body());
  }

  /** Whether the body is JSON that its schema does not allow, and reaches the server as it is. */
  boolean breaksItsSchema() {
    JsonNode body = envelope.get("body");
    return body != null
        && !isForm()
        && description.has("requestBody")
        && body.toString().equals(body())
        && !ApiDocument.allows(bodySchema(), body);
  }

  @Override
  public String toString() {
    return "%s as %s with %s and %s"
        .formatted(
            operation,
            Text.clipped(target(), 300),
            Text.clipped(headers.toString(), 200),
            Text.clipped(String.valueOf(body()), 600));
  }

  private String target() {
    String target =
        Pattern.compile("\\{(\\w+)}")
            .matcher(operation.substring(operation.indexOf(' ') + 1))
            .replaceAll(name -> Client.segment(textOf(path.path(name.group(1)))));
    // An address over the limit is never read, so its refusal cannot be in an OAuth route's shape.
    return query.isEmpty() || (isForm() && formOf(query).length() > 4000)
        ? target
        : target + "?" + formOf(query);
  }

  private String body() {
    JsonNode body = envelope.get("body");
    return body == null ? null : onTheWire.apply(isForm() ? formOf(body) : body.toString());
  }

  private boolean isForm() {
    return description.at("/requestBody/content").has(FORM);
  }

  private JsonNode bodySchema() {
    return description.at("/requestBody/content").elements().next().get("schema");
  }

  private boolean isSent(String name, boolean required) {
    return required || Examples.isNeeded(id, name) || random.nextDouble() < optionalShare;
  }

  private JsonNode valueOf(String name, JsonNode reference) {
    JsonNode schema = ApiDocument.resolve(reference);
    String type =
        schema.get("type").isArray()
            ? schema.get("type").get(0).asText()
            : schema.get("type").asText();
    if (type.equals("array")) {
      return JsonNodeFactory.instance.arrayNode().add(valueOf(name, schema.get("items")));
    }
    Object example = examples.of(id, name);
    if (example != null) {
      return Json.read(Json.write(example));
    }
    if (schema.has("enum")) {
      return schema
          .get("enum")
          .get(optionalShare == 0 ? 0 : random.nextInt(schema.get("enum").size()));
    }
    return switch (type) {
      case "object" -> objectOf(schema);
      case "integer" -> IntNode.valueOf(1);
      case "boolean" -> BooleanNode.valueOf(random.nextBoolean());
      default -> TextNode.valueOf(Samples.unique("text-"));
    };
  }

  private ObjectNode objectOf(JsonNode schema) {
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    List<String> required = Json.texts(schema.path("required"));
    schema
        .path("properties")
        .propertyStream()
        .filter(field -> isSent(field.getKey(), required.contains(field.getKey())))
        .forEach(field -> object.set(field.getKey(), valueOf(field.getKey(), field.getValue())));
    return object;
  }

  /** A list repeats its parameter. */
  private static String formOf(JsonNode fields) {
    return fields
        .propertyStream()
        .flatMap(
            field ->
                (field.getValue().isArray()
                        ? field.getValue().valueStream()
                        : Stream.of(field.getValue()))
                    .map(
                        value ->
                            Client.segment(field.getKey()) + "=" + Client.segment(textOf(value))))
        .collect(joining("&"));
  }

  private static String textOf(JsonNode value) {
    return value.isTextual() ? value.asText() : value.toString();
  }
}
