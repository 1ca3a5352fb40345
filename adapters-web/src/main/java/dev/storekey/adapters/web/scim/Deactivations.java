package dev.storekey.adapters.web.scim;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds out whether a request says that a user is inactive, without judging any other part of it.
 * So no fault elsewhere in the request keeps a leaver in.
 */
final class Deactivations {
  private static final Pattern ACTIVE =
      Pattern.compile("(?i)\\s*(" + Pattern.quote(Scim.USER_SCHEMA) + ":)?active\\s*");

  private Deactivations() {}

  /** In a whole User. */
  static boolean inUser(JsonNode user) {
    return saysFalse(user.path("active"));
  }

  /** The {@code externalId} of a whole User who is inactive. */
  static Optional<String> leaverIn(JsonNode user) {
    return Optional.ofNullable(user.path("externalId").textValue()).filter(any -> inUser(user));
  }

  /** In a PATCH, whose last word on the matter counts. */
  static boolean inPatch(JsonNode request) {
    return UserReader.itemsOf(request.path("Operations")).stream()
        .filter(operation -> !operation.path("op").asText().equalsIgnoreCase("remove"))
        .flatMap(Deactivations::valuesOfActiveIn)
        .filter(value -> saysFalse(value) || value.asText().equalsIgnoreCase("true"))
        .reduce((earlier, later) -> later)
        .filter(Deactivations::saysFalse)
        .isPresent();
  }

  private static Stream<JsonNode> valuesOfActiveIn(JsonNode operation) {
    String path = operation.path("path").isTextual() ? operation.path("path").asText() : "";
    JsonNode value = operation.path("value");
    return path.isEmpty()
        ? valuesOfActiveAmong(value)
        : Stream.of(value).filter(any -> ACTIVE.matcher(path).matches());
  }

  private static Stream<JsonNode> valuesOfActiveAmong(JsonNode attributes) {
    return attributes
        .propertyStream()
        .flatMap(
            each ->
                each.getKey().equalsIgnoreCase(Scim.USER_SCHEMA)
                    ? valuesOfActiveAmong(each.getValue())
                    : Stream.of(each.getValue())
                        .filter(any -> ACTIVE.matcher(each.getKey()).matches()));
  }

  /** Entra writes "False", and some clients put a value in a list, or in an object of its own. */
  private static boolean saysFalse(JsonNode value) {
    JsonNode only = value.isArray() && value.size() == 1 ? value.get(0) : value;
    return (only.isObject() ? only.path("value") : only).asText().strip().equalsIgnoreCase("false");
  }
}
