package dev.storekey.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads settings as a tree, with every number as it was written. */
public final class SettingsTree {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Pattern PLAIN_DECIMAL = Pattern.compile("-?\\d{1,30}\\.\\d{1,30}");
  static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private SettingsTree() {}

  public static JsonNode of(SettingsJson settings) {
    return parse(settings.text(), /* keepsEscapes= */ false);
  }

  /** With every string as it was written too, so that writing the tree changes only white space. */
  static JsonNode verbatim(String json) {
    return parse(json, /* keepsEscapes= */ true);
  }

  /** The part of the settings at a JSON Pointer, as it was written. */
  public static JsonNode at(SettingsJson settings, String pointer) {
    if (!pointer.isEmpty() && !pointer.startsWith("/")) {
      throw Refusal.invalid("pointer", "must begin with a slash, as in /results/perPage");
    }
    JsonNode part = verbatim(settings.text()).at(pointer);
    if (part.isMissingNode()) {
      throw Refusal.invalid("pointer", "leads to nothing in these settings");
    }
    return part;
  }

  /** The tree as text. Half a surrogate pair can be written only as an escape. */
  public static String textOf(JsonNode tree) {
    return LONE_SURROGATE
        .matcher(tree.toString())
        .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
  }

  private static JsonNode parse(String text, boolean keepsEscapes) {
    try (JsonParser json = JsonParsers.of(text)) {
      json.nextToken();
      return read(json, keepsEscapes ? text : null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@code source} is the whole text, if strings are to be taken from it as they stand. */
  private static JsonNode read(JsonParser json, @Nullable String source) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> {
        ObjectNode object = NODES.objectNode();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
          json.nextToken();
          object.set(key, read(json, source));
        }
        yield object;
      }
      case START_ARRAY -> {
        ArrayNode list = NODES.arrayNode();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(json, source));
        }
        yield list;
      }
      case VALUE_STRING -> {
        int start = (int) json.currentTokenLocation().getCharOffset();
        String text = json.getText();
        yield source == null
            ? NODES.textNode(text)
            : new RawJsonNode(
                source.substring(start, (int) json.currentLocation().getCharOffset()), "\"" + text);
      }
      case VALUE_NUMBER_FLOAT ->
          new RawJsonNode(
              json.getText(), source == null ? json.getText() : withoutFinalZeros(json.getText()));
      default -> new RawJsonNode(json.getText());
    };
  }

  /** So that a patch's test finds 1.50 equal to 1.5, and 1.0 to 1. */
  private static String withoutFinalZeros(String number) {
    return PLAIN_DECIMAL.matcher(number).matches()
        ? new BigDecimal(number).stripTrailingZeros().toPlainString()
        : number;
  }
}
