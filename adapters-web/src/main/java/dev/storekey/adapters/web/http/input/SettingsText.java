package dev.storekey.adapters.web.http.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.storekey.adapters.web.http.load.Work;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import dev.storekey.json.JsonParsers;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Validates a shop's settings within a JSON text, and extracts them exactly as written. */
public final class SettingsText {

  private SettingsText() {}

  /** Parses a text that holds only the settings, such as a file or a form field. */
  public static SettingsJson parse(String name, String text, UnaryOperator<String> layout) {
    Work.holdsSettings(text.length());
    try (JsonParser json = JsonParsers.of(text)) {
      json.nextToken();
      SettingsJson settings = new SettingsJson(layout.apply(slice(name, json, text)));
      if (json.nextToken() != null) {
        throw Refusal.invalid(name, "must be one JSON object, with nothing after it");
      }
      return settings;
    } catch (IOException e) {
      throw Refusal.invalid(
          name,
          notJsonAt(e)
              + invisibleAt(e, text)
                  .map(found -> ", where there is the invisible character " + found)
                  .orElse(""));
    }
  }

  /** The parser stops at such a character, or just after it. */
  private static Optional<String> invisibleAt(IOException failure, String text) {
    int at = (int) Math.min(locationOf(failure).getCharOffset(), text.length());
    return at < 0
        ? Optional.empty()
        : Text.invisibleIn(text.substring(Math.max(at - 1, 0), Math.min(at + 1, text.length())));
  }

  /** Reports only the position. The parser's message quotes the input, which may hold a secret. */
  static Refusal notJson(String name, IOException failure) {
    return Refusal.invalid(name, notJsonAt(failure));
  }

  private static String notJsonAt(IOException failure) {
    JsonLocation at = locationOf(failure);
    return "is not valid JSON at line " + at.getLineNr() + ", column " + at.getColumnNr();
  }

  private static JsonLocation locationOf(IOException failure) {
    return failure instanceof JsonProcessingException parsing && parsing.getLocation() != null
        ? parsing.getLocation()
        : JsonLocation.NA;
  }

  /** Validates the object at the parser's current token, and returns its part of {@code text}. */
  static String slice(String name, JsonParser json, String text) throws IOException {
    if (!json.hasToken(JsonToken.START_OBJECT)) {
      throw Refusal.invalid(name, "must be a JSON object");
    }
    int start = (int) json.currentTokenLocation().getCharOffset();
    Deque<Set<String>> keysByDepth = new ArrayDeque<>();
    for (JsonToken token = json.currentToken(); ; token = json.nextToken()) {
      if (token.isStructStart()) {
        keysByDepth.push(new HashSet<>());
      } else if (token.isStructEnd()) {
        keysByDepth.pop();
      } else if (token == JsonToken.FIELD_NAME && !keysByDepth.element().add(json.currentName())) {
        // JSON parsers disagree on which of two duplicate keys wins.
        throw Refusal.invalid(
            name,
            "has the key \""
                + Text.clipped(json.currentName(), 30)
                + "\" twice, at line "
                + json.currentTokenLocation().getLineNr());
      }
      if (keysByDepth.size() > SettingsJson.MAX_DEPTH) {
        throw Refusal.invalid(name, "must be nested at most " + SettingsJson.MAX_DEPTH + " deep");
      }
      if (keysByDepth.isEmpty()) {
        return text.substring(start, (int) json.currentLocation().getCharOffset());
      }
    }
  }
}
