package dev.storekey.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

class SettingsFileFuzzTest {
  @TempDir static Path folder;

  static Stream<byte[]> seeds() {
    String text =
        "\uFEFF{\"a\": [1.10, -0, \"é\\ud83d\\u001b\"], // note\n # note\n \"b\": {\"\": null,},}";
    return Stream.concat(
        Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "ISO-8859-1")
            .map(name -> text.getBytes(Charset.forName(name))),
        Stream.of("{\"a\":1,\"a\":2}", "{} x", "[", "/*").map(bad -> bad.getBytes(UTF_8)));
  }

  /** What is read is written back as the same settings, in text that is safe on a terminal. */
  @MethodSource("seeds")
  @FuzzTest
  void settingsFile(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("settings.json"), content);
    JsonObject settings;
    try {
      settings = SettingsFile.read(file);
    } catch (Failure failure) {
      assertThat(failure.getMessage())
          .startsWith(file + ", line ")
          .matches("(?s).*, line [1-9]\\d*: .*");
      return;
    }
    String backup = JsonWriter.document(settings);
    assertThat(backup).doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
    assertThat(JsonWriter.compact(SettingsFile.read(Files.writeString(file, backup))))
        .isEqualTo(JsonWriter.compact(settings));
  }
}
