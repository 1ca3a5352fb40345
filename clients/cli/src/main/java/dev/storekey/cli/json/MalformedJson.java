package dev.storekey.cli.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text that is not one unambiguous JSON object. The message gives the line and the cause. */
public final class MalformedJson extends Exception {
  /**
   * Maps a phrase in Jackson's message to our own message. Jackson's is never shown, because it
   * quotes the input, which may hold a secret.
   */
  private static final List<Map.Entry<String, String>> CAUSES =
      List.of(
          Map.entry("in a comment", "a comment is never closed"),
          Map.entry("end-of-input", "the text ends before every quote and bracket is closed"),
          Map.entry("code 160", "a no-break space stands where a plain space belongs"),
          Map.entry("0x201c", "a curly quote stands where a straight one (\") belongs"),
          Map.entry("0x201d", "a curly quote stands where a straight one (\") belongs"),
          Map.entry("('<'", "a '<' is not JSON; is this HTML, or an unfinished merge?"),
          Map.entry(
              "expecting comma", "a comma or a closing bracket is missing here or just before"),
          Map.entry("expecting a colon", "a colon is missing after a key"),
          Map.entry("double-quote to start", "a key in double quotes is expected"),
          Map.entry("close marker", "a closing bracket does not match the one that is open"),
          Map.entry("escape sequence", "a \\u needs four hexadecimal digits"),
          Map.entry("character escape", "a backslash in text must be doubled"),
          Map.entry(
              "unquoted character", "text holds a raw line break or tab; is a quote missing?"),
          Map.entry("numeric value", "a number is not written as JSON writes numbers"),
          Map.entry("Non-standard token", "JSON has no NaN or Infinity"),
          Map.entry("Illegal character", "a control character is not JSON"));

  private static final String OTHERWISE =
      "a value is expected: text in double quotes, a number, true, false, null, {...} or [...]";

  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{Z}\\x{7F}-\\x{9F}&&[^ ]]");
  private static final String DELIMITERS = "\",:[]{} \t\r\n";

  MalformedJson(JsonLocation where, String cause) {
    super("line " + where.getLineNr() + ": " + cause);
  }

  static MalformedJson from(JsonProcessingException error, JsonLocation where, String text) {
    String wording = String.valueOf(error.getOriginalMessage());
    if (wording.matches("(?s)(Unexpected character|Unrecognized token).*")
        && !wording.contains("code 160")) {
      Matcher invisible = INVISIBLE.matcher(wordAt(text, (int) where.getCharOffset()));
      if (invisible.find()) {
        int character = invisible.group().codePointAt(0);
        return new MalformedJson(
            where,
            "there is an invisible character, U+%04X %s; delete it"
                .formatted(character, Character.getName(character)));
      }
    }
    return new MalformedJson(
        where,
        CAUSES.stream()
            .filter(cause -> wording.contains(cause.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(OTHERWISE));
  }

  /** The characters around an offset, up to JSON's punctuation on either side. */
  private static String wordAt(String text, int offset) {
    int start = Math.max(0, Math.min(offset, text.length()));
    int end = start;
    while (start > 0 && DELIMITERS.indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    while (end < text.length() && DELIMITERS.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.substring(start, end);
  }
}
