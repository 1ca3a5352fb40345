package dev.storekey.cli.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.Map;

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

  MalformedJson(JsonLocation where, String cause) {
    super("line " + where.getLineNr() + ": " + cause);
  }

  static MalformedJson from(JsonProcessingException error, JsonLocation where) {
    String wording = String.valueOf(error.getOriginalMessage());
    return new MalformedJson(
        where,
        CAUSES.stream()
            .filter(cause -> wording.contains(cause.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(OTHERWISE));
  }
}
