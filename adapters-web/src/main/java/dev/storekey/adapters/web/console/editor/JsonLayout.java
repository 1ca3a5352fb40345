package dev.storekey.adapters.web.console.editor;

import dev.storekey.domain.settings.SettingsJson;
import java.util.ArrayList;
import java.util.List;

/** Adds and removes the white space between the tokens of valid JSON, and touches nothing else. */
final class JsonLayout {
  /**
   * Settings that would be longer than this when indented are shown compact. Indenting deeply
   * nested JSON can make it many times larger than a form may post.
   */
  private static final int MAX_PRETTY_LENGTH = 300_000;

  private JsonLayout() {}

  static String compact(String json) {
    return String.join("", tokensOf(json));
  }

  static String pretty(SettingsJson settings) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    String previous = "";
    for (String token : tokensOf(settings.text())) {
      boolean afterOpening = previous.equals("{") || previous.equals("[");
      boolean closing = token.equals("}") || token.equals("]");
      depth += (afterOpening ? 1 : 0) - (closing ? 1 : 0);
      if (afterOpening != closing || previous.equals(",")) {
        text.append('\n').append("  ".repeat(depth));
      }
      text.append(previous.equals(":") ? " " : "").append(token);
      previous = token;
      if (text.length() > MAX_PRETTY_LENGTH) {
        return compact(settings.text());
      }
    }
    return text.toString();
  }

  /** Each string is one token, and so is each other character that is not white space. */
  private static List<String> tokensOf(String json) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    while (start < json.length()) {
      int end = start + 1;
      if (json.charAt(start) == '"') {
        while (json.charAt(end) != '"') {
          end += json.charAt(end) == '\\' ? 2 : 1;
        }
        end++;
      }
      if (!Character.isWhitespace(json.charAt(start))) {
        tokens.add(json.substring(start, end));
      }
      start = end;
    }
    return tokens;
  }
}
