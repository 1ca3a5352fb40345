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
      {"a":{"b":1,~"c":2,~"b":3}} | line 3: duplicate key "b", first given on line 1
      {"a":1~"b":2}               | line 2: a comma or a closing bracket is missing
      {~“a”:1}                    | line 2: a curly quote
      {~'a':1}                    | line 2: a key in double quotes
      {~\u200B"a":1}              | line 2: there is an invisible character, U+200B ZERO WIDTH SPACE
      {~"a":true\u2060}           | line 2: there is an invisible character, U+2060 WORD JOINER
      {~"a":1\uFEFF}              | line 2: there is an invisible character, U+FEFF
      {"a":1}~\u3000              | line 2: there is an invisible character, U+3000
      {~"a\u200D":True}           | line 2: a value is expected
      {~"a" 1}                    | line 2: a colon is missing
      {~"a":True}                 | line 2: a value is expected
      {~"a":[1,,2]}               | line 2: a value is expected
      {~"a":01}                   | line 2: a number is not written
      {~"a":NaN}                  | line 2: JSON has no NaN
      {~"a":"C:\\docs"}           | line 2: a backslash
      {~"a":"b~}                  | line 2: text holds a raw line break
      {~"a":[1}                   | line 2: a closing bracket does not match
      {~"a":[1,                   | line 2: the text ends
      {~<<<<<<< HEAD              | line 2: a '<' is not JSON
      /* banner~{}                | line 2: a comment is never closed
      {}~{}                       | line 2: more follows
      [1]                         | line 1: the outermost value must be an object
      ``                          | line 1: there is no JSON
      """)
  void whatIsAmbiguousIsRefusedWithItsLineAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace("~", "\r\n")))
        .hasMessageContaining("settings.json, " + message);
  }

  @Test
  void aCodePageIsNotGuessed() {
    assertThatThrownBy(() -> read("{\n\"a\":\"é\"}".getBytes(ISO_8859_1)))
        .hasMessageContaining("line 2: the text is not valid UTF-8");
  }

  @Test
  void sixtyFourLevelsAreTheMost() throws IOException {
    String deepest = "{\"a\":".repeat(64) + "1" + "}".repeat(64);

    assertThat(read(deepest)).isEqualTo(deepest);
    assertThatThrownBy(() -> read("{\"a\":" + deepest + "}"))
        .hasMessageContaining("more than 64 deep");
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
