package dev.storekey.cli.json;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads one JSON object. Comments and trailing commas are accepted, since they are unambiguous. A
 * duplicate key or a second top-level value is ambiguous, and is refused.
 */
public final class JsonReader {
  private static final int MAX_SETTINGS_DEPTH = 64;

  /** Leaves a few levels for a reply around the settings. */
  private static final int MAX_DEPTH = 70;

  /**
   * More tokens than settings within the size limit can have, as a token takes at least one byte.
   */
  private static final int MAX_TOKENS = 300_000;

  private JsonReader() {}

  /** Reads a file of settings, in whichever form of Unicode Jackson finds it to be. */
  public static JsonObject read(byte[] settings) throws MalformedJson {
    try {
      return document(factory(MAX_SETTINGS_DEPTH).createParser(settings));
    } catch (IOException e) {
      throw new MalformedJson(1, "the text is not in UTF-8, UTF-16 or UTF-32");
    }
  }

  public static JsonObject read(String text) throws MalformedJson {
    try {
      return document(factory(MAX_DEPTH).createParser(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty if the text is not one JSON object. */
  public static Optional<JsonObject> tryRead(String text) {
    try {
      return Optional.of(read(text));
    } catch (MalformedJson e) {
      return Optional.empty();
    }
  }

  private static JsonFactory factory(int maxDepth) {
    return JsonFactory.builder()
        .enable(
            JsonReadFeature.ALLOW_JAVA_COMMENTS,
            JsonReadFeature.ALLOW_YAML_COMMENTS,
            JsonReadFeature.ALLOW_TRAILING_COMMA)
        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        // An error would otherwise quote an unquoted value, which may be a secret.
        .errorReportConfiguration(ErrorReportConfiguration.builder().maxErrorTokenLength(0).build())
        // Numbers are never converted, so a long one costs no more than long text.
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNumberLength(Integer.MAX_VALUE)
                .maxNameLength(Integer.MAX_VALUE)
                .maxTokenCount(MAX_TOKENS)
                .maxNestingDepth(maxDepth)
                .build())
        .build();
  }

  private static JsonObject document(JsonParser parser) throws IOException, MalformedJson {
    try {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(parser, "Expected one JSON object, {...}");
      }
      JsonObject object = object(parser);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "More follows the end of the outermost object");
      }
      return object;
    } catch (JsonProcessingException e) {
      throw new MalformedJson(parser.currentLocation().getLineNr(), e.getOriginalMessage());
    } finally {
      parser.close();
    }
  }

  private static JsonObject object(JsonParser parser) throws IOException {
    Map<String, Json> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      members.put(key, value(parser));
    }
    return new JsonObject(members);
  }

  private static Json value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        yield new Json.Array(items);
      }
      case VALUE_STRING -> new Json.Text(parser.getText());
      default -> new Json.Literal(parser.getText());
    };
  }
}
