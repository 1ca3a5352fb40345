package dev.storekey.client.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("storekey.root"));

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/java.md"})
  void eachSnippetIsFromTheExample(String page) throws IOException {
    StringBuilder example = new StringBuilder();
    Path project = ROOT.resolve("examples/orders-api");
    try (Stream<Path> files = Files.walk(project)) {
      for (Path file :
          files
              .filter(
                  file -> Files.isRegularFile(file) && !file.startsWith(project.resolve("target")))
              .toList()) {
        example.append(Files.readString(file));
      }
    }
    String source = withoutSpaces(example.toString());

    assertThat(
            Pattern.compile("(?s)```(?:java|xml|properties)\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1)))
        .isNotEmpty()
        .filteredOn(snippet -> !source.contains(withoutSpaces(snippet)))
        .isEmpty();
  }

  private static String withoutSpaces(String text) {
    return text.replaceAll("\\s", "");
  }
}
