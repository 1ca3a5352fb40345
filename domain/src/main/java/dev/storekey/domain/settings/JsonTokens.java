package dev.storekey.domain.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits valid JSON where white space may go. */
public final class JsonTokens {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|[^u])");

  /**
   * Shared, since a long list of numbers has a token for each character. Outside strings, JSON is
   * ASCII.
   */
  private static final List<String> SINGLES =
      IntStream.range(0, 128).mapToObj(Character::toString).toList();

  private JsonTokens() {}

  /** Each string is one token, and so is each other character that is not white space. */
  public static List<String> of(String json) {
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
        tokens.add(end == start + 1 ? SINGLES.get(json.charAt(start)) : json.substring(start, end));
      }
      start = end;
    }
    return tokens;
  }

  /** The text with each escape replaced by the character that it stands for. */
  static String unescape(String text) {
    return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(meaningOf(escape)));
  }

  private static String meaningOf(MatchResult escape) {
    if (escape.group(1) != null) {
      return Character.toString(Integer.parseInt(escape.group(1), 16));
    }
    // Java has all of JSON's short escapes but the slash.
    return escape.group().equals("\\/") ? "/" : escape.group().translateEscapes();
  }
}
