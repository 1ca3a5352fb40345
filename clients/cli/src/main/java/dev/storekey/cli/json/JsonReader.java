package dev.storekey.cli.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads one JSON object. Comments and trailing commas are accepted, since they are unambiguous. A
 * duplicate key or a second top-level value is ambiguous, and is refused.
 */
public final class JsonReader {
  /**
   * More tokens than settings within the size limit can have, as a token takes at least one byte.
   */
  private static final int MAX_TOKENS = 300_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          // Numbers are never converted, so a long one costs no more than long text.
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxTokenCount(MAX_TOKENS)
                  .build())
          .build();

  private final JsonParser parser;
  private final int maxDepth;

  private JsonReader(JsonParser parser, int maxDepth) {
    this.parser = parser;
    this.maxDepth = maxDepth;
  }

  /** The outermost object counts as depth 1. */
  public static JsonObject read(String text, int maxDepth) throws MalformedJson {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonReader(parser, maxDepth).document(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonObject document(String text) throws IOException, MalformedJson {
    try {
      JsonToken first = parser.nextToken();
      if (first == null) {
        throw new MalformedJson(
            parser.currentLocation(), "there is no JSON, only blanks or comments");
      }
      if (!(value(1) instanceof JsonObject object)) {
        throw malformed("the outermost value must be an object, {...}");
      }
      if (parser.nextToken() != null) {
        throw malformed("more follows the end of the outermost object");
      }
      return object;
    } catch (StreamConstraintsException e) {
      throw malformed("this is far more than settings can hold");
    } catch (JsonProcessingException e) {
      throw MalformedJson.from(
          e, Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()), text);
    }
  }

  private Json value(int depth) throws IOException, MalformedJson {
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth > maxDepth) {
      throw malformed("objects and lists are nested more than " + maxDepth + " deep");
    }
    return switch (token) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> array(depth);
      case VALUE_STRING -> new Json.Text(parser.getText());
      default -> new Json.Literal(parser.getText());
    };
  }

  private JsonObject object(int depth) throws IOException, MalformedJson {
    Map<String, Json> members = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      Integer earlier = lines.put(key, parser.currentTokenLocation().getLineNr());
      if (earlier != null) {
        throw malformed("duplicate key \"" + key + "\", first given on line " + earlier);
      }
      parser.nextToken();
      members.put(key, value(depth + 1));
    }
    return new JsonObject(members);
  }

  private Json.Array array(int depth) throws IOException, MalformedJson {
    List<Json> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
    }
    return new Json.Array(List.copyOf(items));
  }

  private MalformedJson malformed(String cause) {
    return new MalformedJson(parser.currentTokenLocation(), cause);
  }
}
