package dev.storekey.adapters.web.settings;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.flipkart.zjsonpatch.DiffFlags;
import com.flipkart.zjsonpatch.JsonDiff;
import dev.storekey.adapters.web.http.input.SettingsText;
import dev.storekey.domain.settings.SettingsJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.regex.Pattern;

/** The RFC 6902 patch from one version to another, with every number as it was written. */
final class Patches {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** Diffing lists takes quadratic time, so a list longer than this is replaced as a whole. */
  private static final int MAX_LIST = 500;

  /** Each operation repeats its path, so a value at a path longer than this is replaced whole. */
  private static final int MAX_PATH = 256;

  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private Patches() {}

  static String between(SettingsJson from, SettingsJson to) {
    JsonNode patch =
        JsonDiff.asJson(
            treeOf(from),
            treeOf(to),
            EnumSet.of(
                DiffFlags.OMIT_MOVE_OPERATION,
                DiffFlags.OMIT_COPY_OPERATION,
                DiffFlags.OMIT_VALUE_ON_REMOVE));
    // Half a surrogate pair can be written only as an escape.
    return LONE_SURROGATE
        .matcher(NODES.objectNode().set("patch", patch).toString())
        .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
  }

  private static JsonNode treeOf(SettingsJson settings) {
    try (JsonParser json = SettingsText.parserOf(settings.text())) {
      json.nextToken();
      return read(json, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode read(JsonParser json, int pathLength) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> wholeIf(pathLength > MAX_PATH, object(json, pathLength));
      case START_ARRAY -> {
        ArrayNode list = NODES.arrayNode();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(json, pathLength + 4));
        }
        yield wholeIf(pathLength > MAX_PATH || list.size() > MAX_LIST, list);
      }
      case VALUE_STRING -> NODES.textNode(json.getText());
      default -> new RawJsonNode(json.getText());
    };
  }

  private static ObjectNode object(JsonParser json, int pathLength) throws IOException {
    ObjectNode object = NODES.objectNode();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      object.set(key, read(json, pathLength + key.length() + 1));
    }
    return object;
  }

  private static JsonNode wholeIf(boolean whole, JsonNode node) {
    return whole ? new RawJsonNode(node.toString()) : node;
  }
}
