package dev.storekey.client.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What {@code mvn install} gives of the three libraries. This module is the last of them to be
 * built.
 */
class ArtifactsIT {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      clients/java      | StorekeyClient    | jackson-jr-objects jspecify
      clients/micronaut | RequiresScopes    | storekey-client micronaut-security micronaut-router reactor-core jspecify
      clients/testkit   | StorekeyExtension | storekey-client jackson-jr-objects junit-jupiter-api jspecify
      """)
  void eachHasItsSourcesItsJavadocAndOnlyTheseDependencies(
      String module, String type, String dependencies) throws IOException {
    Path target = Path.of(System.getProperty("storekey.root"), module, "target");
    String pom = Files.readString(target.resolve(".flattened-pom.xml"));

    assertThat(pom).doesNotContain("<parent>");
    assertThat(
            Pattern.compile("(?s)<dependency>.*?<artifactId>(.*?)<.*?</dependency>")
                .matcher(pom)
                .results()
                .filter(found -> !found.group().contains("<optional>true"))
                .map(found -> found.group(1)))
        .containsExactlyInAnyOrder(dependencies.split(" ", -1));
    assertThat(entriesOf(target, "sources")).anyMatch(name -> name.endsWith("/" + type + ".java"));
    assertThat(entriesOf(target, "javadoc")).anyMatch(name -> name.endsWith("/" + type + ".html"));
  }

  private static List<String> entriesOf(Path target, String classifier) throws IOException {
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(target, "*-" + classifier + ".jar");
        ZipFile jar = new ZipFile(jars.iterator().next().toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }
}
