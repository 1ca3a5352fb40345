package dev.storekey.cli.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.cli.json.JsonWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
  private static final String CLEAN = "{\"a\":[\"é😀\",1.10],\"url\":\"https://a.test/*#*/,]\"}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyFormOfUnicodeReadsAlikeWithOrWithoutAMark(String form) throws IOException {
    assertThat(read(CLEAN.getBytes(Charset.forName(form)))).isEqualTo(CLEAN);
    assertThat(read(("\uFEFF" + CLEAN).getBytes(Charset.forName(form)))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void bannersCommentsAndTrailingCommasChangeNothing(String lineEnd) throws IOException {
    String saved =
        """
        /*
         * IMPORTANT: The contents of this file are auto-generated.
         */
        # Ours
        {
          "a": ["é😀", 1.10,], // The first
          "url": "https://a.test/*#*/,]",
        }
        """;

    assertThat(read(saved.replace("\n", lineEnd))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"a":{"b":1,~"c":2,~"b":3}} | line 3: Duplicate field 'b'
      {"a":1~"b":2}               | line 2: Unexpected character ('"' (code 34)): was expecting comma
      {~“a”:1}                    | line 2: Unexpected character ('“'
      {~'a':1}                    | line 2: Unexpected character (''' (code 39)): was expecting double-quote
      {~\u200B"a":1}              | line 2: Unexpected character ('\u200B' (code 8203 / 0x200b))
      {~"a":true\u2060}           | line 2: Unrecognized token
      {~"a":1\uFEFF}              | line 2: Unexpected character
      {"a":1}~\u3000              | line 2: Unexpected character ('\u3000' (code 12288 / 0x3000))
      {~"a\u200D":True}           | line 2: Unrecognized token
      {~"a" 1}                    | line 2: Unexpected character ('1' (code 49)): was expecting a colon
      {~"a":True}                 | line 2: Unrecognized token
      {~"a":[1,,2]}               | line 2: Unexpected character (','
      {~"a":01}                   | line 2: Invalid numeric value
      {~"a":NaN}                  | line 2: Non-standard token 'NaN'
      {~"a":"C:\\docs"}           | line 2: Unrecognized character escape
      {~"a":"b~}                  | line 2: Illegal unquoted character
      {~"a":[1}                   | line 2: Unexpected close marker
      {~"a":[1,                   | line 2: Unexpected end-of-input
      {~<<<<<<< HEAD              | line 2: Unexpected character ('<'
      /* banner~{}                | line 2: Unexpected end-of-input in a comment
      {}~{}                       | line 2: More follows
      [1]                         | line 1: Expected one JSON object
      ``                          | line 1: Expected one JSON object
      """)
  void whatIsAmbiguousIsRefusedWithItsLineAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace("~", "\r\n")))
        .hasMessageContaining("settings.json, " + message)
        .hasMessageNotContaining("`");
  }

  @Test
  void aCodePageIsNotGuessed() {
    assertThatThrownBy(() -> read("{\n\"a\":\"é\"}".getBytes(ISO_8859_1)))
        .hasMessageContaining("line 2: Invalid UTF-8");
  }

  @Test
  void aMarkdownFenceIsRefused() {
    assertThatThrownBy(() -> read("```json\n{}\n```"))
        .hasMessageContaining("line 1: Unexpected character ('`'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1.1e0", "1200.0", "-0", "\"1.10\"", "\" e\u0301\u00a0’ \"", "\"a\\u0000\\n\""})
  void aValueIsNeitherConvertedNorTidied(String value) throws IOException {
    assertThat(read("{\"a\": " + value + "}")).isEqualTo("{\"a\":" + value + "}");
  }

  @Test
  void anErrorDoesNotRepeatAnUnquotedValue() {
    assertThatThrownBy(() -> read("{\"key\": hunter2}"))
        .hasMessageContaining("line 1: Unrecognized token")
        .hasMessageNotContaining("hunter");
  }

  @Test
  void sixtyFourLevelsAreTheMost() throws IOException {
    String deepest = "{\"a\":".repeat(64) + "1" + "}".repeat(64);

    assertThat(read(deepest)).isEqualTo(deepest);
    assertThatThrownBy(() -> read("{\"a\":" + deepest + "}"))
        .hasMessageContaining("nesting depth (65) exceeds the maximum allowed (64)");
  }

  @Test
  void theSizeLimitCountsWhatIsSent() throws IOException {
    String largest = "{\"a\":" + "9".repeat(256 * 1024 - 6) + "}";

    assertThat(read("/* not sent */ " + largest)).isEqualTo(largest);
    assertThatThrownBy(() -> read(largest.replace("a", "é"))).hasMessageContaining("262145 bytes");
  }

  private String read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private String read(byte[] bytes) throws IOException {
    return JsonWriter.compact(
        SettingsFile.read(Files.write(folder.resolve("settings.json"), bytes)));
  }
}
